package dev.specify.events;

import dev.specify.testing.Pack;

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
}
