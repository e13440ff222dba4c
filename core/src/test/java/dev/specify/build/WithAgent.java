package dev.specify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Text;
import dev.specify.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project with one feature, and a shell script in the place of its agent. */
abstract class WithAgent {
  static final String FOLDER = "specs/001-links/";
  static final String TASKS = FOLDER + "tasks.md";
  static final String SPEC = FOLDER + "spec.md";
  static final String RUN = ".specify/builds/001-links/run-001/";

  Sandbox box;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    open(temporary);
  }

  void open(Path folder) {
    box = new Sandbox(folder);
    box.variable("SPECKIT_INTEGRATION_CLAUDE_EXECUTABLE", box.base.resolve("agent").toString())
        .variable("OUTSIDE", box.base.toString());
    box.write(".specify/init-options.json", "{\"ai\": \"claude\"}\n");
    box.write(
        SPEC,
        """
        # Links

        - **FR-001**: A link MUST expire after seven days.
        - **FR-002**: A revoked link MUST fail.
        """);
    outside("calls", "");
    agent("echo done > $task.txt");
  }

  /** The script has `$prompt`, `$task`, `$role` (Do or Review) and `$call`, counted from 1. */
  void agent(String script) {
    outside(
        "agent",
        """
        #!/bin/sh
        prompt=$(cat)
        role=${prompt%% *}
        task=${prompt#* task }; task=${task%% *}
        echo "$role $task" >> "$OUTSIDE/calls"
        call=$(grep -c "$role $task" "$OUTSIDE/calls")
        """
            + script
            + "\n");
  }

  void outside(String name, String script) {
    Sandbox.write(box.base.resolve(name), script.getBytes(UTF_8));
    box.base.resolve(name).toFile().setExecutable(true);
  }

  List<String> calls() {
    return Sandbox.unchecked(() -> Files.readAllLines(box.base.resolve("calls")));
  }

  void tasks(String... lines) {
    box.write(TASKS, String.join("\n", lines) + "\n");
  }

  /** One that the usual agent passes. */
  static String task(String id, String text) {
    return task(id, text, "test -f " + id + ".txt");
  }

  static String task(String id, String text, String verify) {
    return "- [ ] " + id + " " + text + "\n  - Verify: `" + verify + "`";
  }

  void commitProject() {
    Sandbox.write(
        box.home.resolve(".gitconfig"),
        "[user]\nname = Test\nemail = test@example.org\n".getBytes(UTF_8));
    box.exec("sh", "-c", "git init -q && git add -A && git commit -qm Start").ok();
  }

  List<String> git(String... arguments) {
    return box.git(arguments).out().lines().toList();
  }

  /** Each commit since the first, as its subject and files. */
  List<String> history() {
    return Stream.of(box.git("log", "--reverse", "--name-only", "--format=@%s").out().split("@"))
        .skip(2)
        .map(it -> Text.oneLine(it.replace(FOLDER, "")))
        .toList();
  }

  static List<String> results(JsonNode report) {
    return report.get("tasks").findValuesAsText("result");
  }
}
