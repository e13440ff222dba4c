package dev.specify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Environment;
import dev.specify.io.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Runs the everyday commands once in a scratch folder, so that the launcher learns which classes to
 * put into its class-data archive.
 */
public final class WarmUp {
  private static final Map<String, String> EXTENSION =
      Map.of(
          "demo/extension.yml",
          """
          schema_version: "1.0"
          extension: {id: demo, name: Demo, version: 1.0.0, description: 'A demo'}
          requires:
            speckit_version: ">=0.1.0"
          provides:
            commands:
              - {name: speckit.demo.run, file: run.md, aliases: [speckit.demo]}
            config:
              - {name: demo-config.yml, template: demo.yml}
          hooks:
            after_plan: {command: speckit.demo.run, optional: false, condition: env.DEMO is set}
          defaults: {size: 1}
          """,
          "demo/run.md",
          "---\ndescription: >-\n  Run\nscripts:\n  sh: scripts/run.sh\n---\nRun {SCRIPT} templates/a-template.md $1 @a.b, then /speckit.plan.\n",
          "demo/demo.yml",
          "size: 2\n",
          "demo/scripts/run.sh",
          "#!/bin/sh\n",
          "demo/.extensionignore",
          "*.tmp\ntests/\n");

  private static final Map<String, String> FEATURE =
      Map.of(
          "spec.md",
              "# Demo\n## User Story 1 - Run (Priority: P1)\n- **FR-001**: Run — as in [[001]]\n- **SC-001**: It ran\n",
          "plan.md", "# Plan\n## Summary\nWrite `a/b.py`. <!-- Soon -->\n",
          "checklists/a.md", "- [x] Read\n",
          "tasks.md",
              """
   ## Phase 1: User Story 1
   - [ ] T001 [US1] Write a/b.py (FR-001)
     - Verify: `exit 0`
   - [ ] T002 [P] After T001
   - [x] T003 [P] [US1] Write `a/c.py`
   """);

  private static final List<String> COMMANDS =
      List.of(
          "--version",
          "init . --force --ai claude,gemini,codex",
          "extension add demo.zip",
          "extension add --dev .specify/extensions/demo --force",
          "extension add bug",
          "preset add lean --priority 5",
          "extension list",
          "extension list --json",
          "extension info demo",
          "extension config demo size",
          "preset resolve spec-template --content",
          "extension catalog add catalog.json --install-allowed",
          "extension search demo",
          "extension search --json",
          "outdated",
          "hook list",
          "hook check after_plan",
          "script create-new-feature --json --number 1 --allow-existing-branch demo",
          "script setup-plan --json",
          "script check-prerequisites --json",
          "status",
          "status --json",
          "lint",
          "trace",
          "task next --json",
          "task next 1",
          "task list",
          "task show T001",
          "task claim T001",
          "task done T001",
          "search run",
          "search --commands plan",
          "workflow list",
          "workflow status",
          "extension disable demo",
          "extension remove demo --yes",
          "sync --check",
          "init --help");

  private WarmUp() {}

  /** The one argument is an empty folder. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("demo.zip")))) {
      for (Map.Entry<String, String> file : EXTENSION.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    Files.writeString(
        folder.resolve("catalog.json"),
        "{\"schema_version\": \"1.0\", \"extensions\": {\"demo\": {}}}");
    // Enough of them to be read in parallel.
    for (int number = 1; number <= 9; number++) {
      Path feature = folder.resolve("specs/00" + number + "-demo");
      Files.createDirectories(feature.resolve("checklists"));
      for (Map.Entry<String, String> file : FEATURE.entrySet()) {
        Files.writeString(feature.resolve(file.getKey()), file.getValue());
      }
    }
    Map<String, String> variables =
        Map.of(
            "HOME",
            folder.resolve("home").toString(),
            "PATH",
            System.getenv().getOrDefault("PATH", ""));
    Environment environment = Main.environment(folder, variables).with("SPECIFY_OFFLINE", "1");
    Git.run(environment, folder, "--version");
    for (String command : COMMANDS) {
      Main.run(List.of(command.split(" ")), environment);
    }
  }
}
