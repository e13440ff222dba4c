package dev.specify.bundled;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project that has the `git` extension and no repository yet. */
abstract class WithGitExtension {
  Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    box = Sandbox.project(folder, "claude", "--extension", "git");
    box.variable("GIT_CONFIG_NOSYSTEM", "1");
    box.write(
        "../home/.gitconfig",
        "[user]\nname = Zoë O'Neil\nemail = zoe@example.org\n[init]\ndefaultBranch = main\n");
  }

  Run script(String name, String... arguments) {
    Path script = box.path(".specify/extensions/git/scripts/bash/" + name + ".sh");
    return box.exec(Stream.concat(Stream.of(script, "--json"), Stream.of(arguments)).toArray());
  }

  static String field(Run run, String key) {
    return run.ok().json().get(key).asText();
  }

  void configure(String yaml) {
    box.write(".specify/extensions/git/git-config.yml", yaml);
  }

  void commitAll() {
    box.git("init", "-q");
    box.git("add", "-A");
    box.git("commit", "-qm", "Work");
  }

  List<String> gitLines(String... arguments) {
    return box.git(arguments).out().lines().toList();
  }
}
