package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the bash scripts have to do. */
class BashScriptsTest {
  private ScriptedProject project;

  @AfterEach
  void closeProject() throws IOException {
    project.close();
  }

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    project = new ScriptedProject(folder, ScriptedProject.Runner.BASH_IN_UTF8_LOCALE);
  }

  @Test
  void commonLeavesTheCallersShellAsItWas() throws IOException {
    String state = "set +o; shopt -p; text=é; echo \"${#text} $LC_ALL $IFS $PWD\"; echo ==;";
    String[] states =
        project
            .planned("")
            .bash(state + "source \"$0\"; get_feature_paths >/dev/null;" + state)
            .text()
            .split("==\n");
    assertThat(states[1]).isEqualTo(states[0]);
  }

  @Test
  void aPresetCanPasteAnyScriptIntoItsOwn() throws IOException {
    project.planned("**Storage**: files\n");
    Map<String, String> arguments =
        Map.of(
            "check-prerequisites",
            "--paths-only",
            "create-new-feature",
            "--dry-run",
            "setup-plan",
            "--json",
            "setup-tasks",
            "--json",
            "resolve-template",
            "spec-template",
            "update-agent-context",
            "claude");
    for (Map.Entry<String, String> script : arguments.entrySet()) {
      String core = project.read(".specify/scripts/bash/" + script.getKey() + ".sh");
      project.write(
          ".specify/scripts/bash/wrapped.sh", "set -euo pipefail\n" + core + "echo \"after $1\"\n");
      String[] call =
          script.getKey().startsWith("create")
              ? new String[] {script.getValue(), "x"}
              : new String[] {script.getValue()};
      assertThat(project.run("wrapped", call).text())
          .endsWith("\nafter " + script.getValue() + "\n");
    }
  }

  @Test
  void aScriptRunFromElsewhereServesItsOwnProject() throws IOException {
    project.in(project.outside.resolve("home"));
    assertThat(project.run("create-new-feature", "--json", "albums").get("FEATURE_DIR"))
        .isEqualTo(project.path("specs/001-albums"));
  }

  @Test
  void aScriptRunsByItsBareName() throws IOException {
    project.in(project.file(".specify/scripts/bash"));
    assertThat(project.start("bash", List.of("resolve-template.sh", "spec-template")).text())
        .isEqualTo("# Core spec\n");
  }

  @Test
  void bytesThatAreNotUtf8StillGiveValidJsonAndAName() throws IOException {
    assertThat(project.bash("source \"$0\"; json_escape $'a\\xff\\xe8\\xaeb\\xc3\\xa9'").text())
        .isEqualTo("a" + "\\ufffd".repeat(3) + "bé");
    Outcome outcome =
        project.bash(
            "bash \"${0%/*}/create-new-feature.sh\" --json $'one\\xff\\xe8two\\xed\\xa0\\x80'");
    assertThat(outcome.get("BRANCH_NAME")).isEqualTo("001-one-two");
  }
}
