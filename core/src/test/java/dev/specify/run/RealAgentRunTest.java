package dev.specify.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Node;
import dev.specify.testing.RealAgent;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real agents, started by specify with its own flags, against a scripted model. */
class RealAgentRunTest {
  private static final String CLAUDE = "@anthropic-ai/claude-code-linux-x64/claude";
  private static final String SCRIPTS = ".specify/scripts/bash/";
  private static final String FEATURE = "specs/001-greeting/";
  private static final String END = "{\"text\": \"Finished.\"}";
  private static final String TASKS =
      "# Tasks\n\n- [ ] T001 Write hello.txt\n  - Verify: `grep -q hello hello.txt`\n";

  @TempDir Path temporary;
  private Sandbox box;

  @Test
  void claudeTakesTheSpeckitWorkflowFromADescriptionToTickedTasks() {
    box = Sandbox.project(temporary, "claude");

    String printed =
        new RealAgent(box, "claude")
            .launchedBy(
                "workflow run speckit -i 'spec=Greet the user' -i spec_verdict=approve -i plan_verdict=approve",
                CLAUDE,
                List.of(
                    RealAgent.shell(
                        SCRIPTS + "create-new-feature.sh --json --short-name greeting greeting"),
                    read(FEATURE + "spec.md"),
                    write(FEATURE + "spec.md", "# Greeting\n"),
                    END,
                    RealAgent.shell(SCRIPTS + "setup-plan.sh --json"),
                    read(FEATURE + "plan.md"),
                    write(FEATURE + "plan.md", "# Plan\n"),
                    END,
                    write(FEATURE + "tasks.md", TASKS),
                    END,
                    write("hello.txt", "hello\n"),
                    RealAgent.shell("python3 -c 'open(\"denied\", \"w\")'"),
                    RealAgent.shell("specify task done T001"),
                    END),
                "--allowedTools",
                "Bash");

    assertThat(printed).contains("Finished.", "completed").endsWith("exit 0\n");
    assertThat(box.read(FEATURE + "tasks.md")).containsIgnoringCase("- [x] T001");
    assertThat(box.has("denied")).isFalse();
  }

  @Test
  void claudeMendsATaskThatFailedItsCheckInABuild() {
    box = Sandbox.project(temporary, "claude");
    box.write(FEATURE + "spec.md", "# Greeting\n");
    box.write(
        FEATURE + "tasks.md", TASKS + "- [ ] T002 Write bye.txt\n  - Verify: `test -f bye.txt`\n");

    String printed =
        new RealAgent(box, "claude")
            .launchedBy(
                "build",
                CLAUDE,
                List.of(
                    write("hello.txt", "hullo\n"),
                    END,
                    read("hello.txt"),
                    write("hello.txt", "hello\n"),
                    END,
                    write("bye.txt", "bye\n"),
                    END),
                "--allowedTools",
                "Bash");

    assertThat(printed).endsWith("exit 0\n");
    assertThat(box.read(FEATURE + "tasks.md"))
        .containsIgnoringCase("[x] T001")
        .containsIgnoringCase("[x] T002");
    assertThat(box.read(".specify/builds/001-greeting/run-001/T001/attempt-2/prompt.md"))
        .contains("exited with 1");
  }

  @ParameterizedTest
  @CsvSource({
    "gemini,.bin/gemini,--yolo",
    "qwen,.bin/qwen,--yolo",
    "opencode,opencode-linux-x64/bin/opencode,--print-logs",
    "codex,.bin/codex,--dangerously-bypass-approvals-and-sandbox"
  })
  void otherAgentsMayRunTheProjectsScripts(String key, String program, String outerFlag) {
    box = Sandbox.project(temporary, key);
    box.write(
        "flow.yml",
        "workflow: {id: f, name: F}\nsteps: [{id: a, command: speckit.analyze, input: {args: --all of it}}]");

    String printed =
        new RealAgent(box, key)
            .launchedBy(
                "workflow run flow.yml",
                program,
                List.of(
                    RealAgent.shell(
                        SCRIPTS + "create-new-feature.sh --json --short-name greeting greeting"),
                    END),
                outerFlag);

    assertThat(printed).endsWith("exit 0\n");
    assertThat(box.has(FEATURE + "spec.md")).as(printed).isTrue();
  }

  private String read(String path) {
    return tool("Read", Node.mapping().with("file_path", box.path(path).toString()));
  }

  private String write(String path, String text) {
    return tool(
        "Write", Node.mapping().with("file_path", box.path(path).toString()).with("content", text));
  }

  private static String tool(String name, Node input) {
    return Node.mapping().with("tool", name).with("input", input).toString();
  }
}
