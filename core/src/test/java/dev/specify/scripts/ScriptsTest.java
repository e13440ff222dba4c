package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.cli.Main;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the Java has to do, and the scripts that forward to it. */
class ScriptsTest {
  private ScriptedProject project;

  @AfterEach
  void closeProject() throws IOException {
    project.close();
  }

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    project = new ScriptedProject(folder, ScriptedProject.Runner.JAVA);
  }

  @Test
  void takesPowerShellSpellingsInAnyCase() throws IOException {
    Outcome created =
        project.run(
            "create-new-feature",
            "-json",
            "-ShortName",
            "x",
            "-Number",
            "7",
            "-AllowExistingBranch");
    assertThat(created.get("BRANCH_NAME")).isEqualTo("007-x");
    assertThat(
            project
                .run("create-new-feature", "-Json", "-Timestamp", "-DryRun", "y")
                .get("FEATURE_NUM"))
        .hasSize(15);
    assertThat(project.run("check-prerequisites", "-Json", "-PathsOnly").get("BRANCH"))
        .isEqualTo("007-x");
    project.planned("").write("specs/001-x/tasks.md", "");
    assertThat(
            project
                .run(
                    "check-prerequisites",
                    "-Json",
                    "-RequireTasks",
                    "-IncludeTasks",
                    "-Template",
                    "spec-template")
                .text())
        .contains("[\"tasks.md\"]", "# Core spec");
    assertThat(project.run("resolve-template", "-TemplateName", "plan-template").text())
        .isEqualTo("# Core plan\n");
    assertThat(project.run("update-agent-context", "-AgentType", "qwen").text())
        .isEqualTo("Created QWEN.md\n");
  }

  @Test
  void helpIsThatOfTheBashScriptAndNeedsNoProject() throws IOException {
    project.in(project.outside.resolve("home"));
    for (String name : Scripts.NAMES.stream().filter(name -> !name.equals("common")).toList()) {
      String bash =
          project
              .start("bash", List.of(project.path(".specify/scripts/bash/" + name + ".sh"), "-h"))
              .text();
      assertThat(project.run(name, "-Help").text())
          .isEqualTo(bash.replace(name + ".sh", "specify script " + name));
    }
    project.run("setup-plan").assertFails("not in a specify project");
  }

  @Test
  void aCallOnStandardInputMustBeAListOfModestSize(@TempDir Path temporary) {
    Sandbox box = new Sandbox(temporary);
    assertThat(box.typing("[\"setup-plan").run("script", "--stdin").exits(1).err())
        .contains("standard input");
    assertThat(box.typing("{}").run("script", "--stdin").exits(2).err())
        .contains("needs the name of a script");
    String call = "[\"setup-plan\", \"-Help\"]";
    String largest = call + " ".repeat((1 << 20) - call.length());
    assertThat(box.typing(largest).run("script", "--stdin").ok().out()).contains("Usage");
    assertThat(box.typing(largest + " ").run("script", "--stdin").exits(1).err()).contains("1 MiB");
  }

  @Test
  void unknownNamesAreErrors() throws IOException {
    project.run("nope").assertFails("unknown script 'nope'", "setup-plan");
    project.call("nope").assertFails("unknown function 'nope'");
  }

  @Test
  void everyFunctionThatAForwarderCallsExists() throws IOException {
    Pattern call = Pattern.compile("(?:@\\('|(?:_call|_line|_optional_path)\\(\")([a-z]+_[a-z_]+)");
    for (String file : List.of("powershell/common.ps1", "python/common.py")) {
      List<String> functions =
          call.matcher(Files.readString(ScriptedProject.SOURCES.resolve(file)))
              .results()
              .map(match -> match.group(1))
              .toList();
      assertThat(functions).hasSizeGreaterThan(10);
      for (String function : functions) {
        assertThat(project.call(function).err()).doesNotContain("unknown function");
      }
    }
  }

  @Test
  void pythonForwardsToSpecify() throws IOException {
    Path python = Path.of("/usr/bin/python3");
    assumeTrue(Files.isExecutable(python), "needs /usr/bin/python3");
    Files.createSymbolicLink(project.tool("python3"), python);
    project.install("python");
    List<String> create =
        List.of(
            project.path(".specify/scripts/python/create_new_feature.py"),
            "--json",
            "订单 \"export\"");
    project.start("python3", create).assertFails("specify command, which is not on the PATH");

    Files.writeString(
        project.tool("specify"),
        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 '"
            + Main.class.getName()
            + "' \"$@\"\n");
    Files.setPosixFilePermissions(
        project.tool("specify"), PosixFilePermissions.fromString("rwx------"));
    project
        .set("JAVA", System.getProperty("java.home") + "/bin/java")
        .set("CLASSPATH", System.getProperty("java.class.path"));
    assertThat(project.start("python3", create).get("BRANCH_NAME")).isEqualTo("001-订单-export");
    project
        .start("python3", List.of(project.path(".specify/scripts/python/setup_tasks.py")))
        .assertFails("plan.md not found");
    assertThat(project.file(".specify/scripts/python/__pycache__")).doesNotExist();

    String code =
        "from common import *; p = get_feature_paths(); print(p.impl_plan, p.has_git, resolve_template('none'))";
    assertThat(
            project
                .in(project.file(".specify/scripts/python"))
                .start("python3", List.of("-c", code))
                .text())
        .isEqualTo(project.path("specs/001-订单-export/plan.md") + " False None\n");
  }
}
