package dev.specify.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.specify.io.ShellWords;
import dev.specify.testing.Pack;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;

/** Extensions with an event handler. */
final class EventPacks {
  private EventPacks() {}

  static Pack demo(String script, String... events) {
    return extension("demo", script, events);
  }

  static Pack extension(String id, String script, String... events) {
    return Pack.extension(id)
        .command(
            "run",
            "---\ndescription: Handle\nscripts:\n  sh: scripts/on.sh 'a b' $HOME\n---\nText.\n")
        .file("scripts/on.sh", "#!/bin/sh\n" + script + "\n")
        .tweak(manifest -> manifest + "\nevents: {" + String.join(", ", events) + "}\n");
  }

  static void putSpecifyOnPath(Sandbox box) {
    Path program = box.base.resolve("bin/specify");
    String java = Sandbox.javaCommand().stream().map(ShellWords::quote).collect(joining(" "));
    Sandbox.write(program, ("#!/bin/sh\nexec " + java + " \"$@\"\n").getBytes(UTF_8));
    program.toFile().setExecutable(true);
    box.variable("PATH", program.getParent() + ":" + System.getenv("PATH"));
  }
}
