package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.RealAgent;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealAgentsTest {
  private static final String HAZARDS =
      "awk '{print $1}' costs $5, !`touch ran` !{touch ran} $ARGUMENTS_X";

  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({
    "--ai,claude",
    "--integration,claude",
    "--ai,gemini",
    "--ai,qwen",
    "--ai,opencode",
    "--ai,codex"
  })
  void theModelReceivesCommandsPresetTextHooksAndArguments(String flag, String key) {
    Sandbox box = new Sandbox(temporary);
    String welcome = box.run("init", "--here", flag, key).ok().out();
    box.add(
            Pack.extension("demo")
                .command("run", "Extension text. " + HAZARDS)
                .hook("after_plan", "optional: false"))
        .ok();
    box.add(Pack.preset("p").layer("command", "speckit.plan", "append", "Preset text.")).ok();
    String plan = welcome.replaceAll("(?s).*\\s(\\S+plan) .*", "$1");
    String run = plan.replace(".plan", ".demo.run").replace("-plan", "-demo-run");
    RealAgent agent = new RealAgent(box, key);

    String core = agent.run(plan + " use the user's \"old\" stack", "[]");
    String extension = agent.run(run + " first second", "[]");

    assertThat(core)
        .contains(
            ".specify/scripts/bash/setup-plan.sh --json",
            "Preset text.",
            "Required: `" + run + "`",
            "use the user's \"old\" stack")
        .doesNotContain("$ARGUMENTS", "{{args}}");
    assertThat(extension)
        .contains("Extension text.", "first second", "touch ran")
        .doesNotContain("print second", "print first", "second_X");
    assertThat(extension)
        .contains(key.equals("opencode") ? "costs ${5}" : "awk '{print $1}' costs $5,");
    assertThat(box.has("ran")).isFalse();
  }

  @Test
  void claudeRunsTheScriptsThroughSpecifyPlanAndTasks() {
    Sandbox box = new Sandbox(temporary);
    box.run("init", "--here", "--ai", "claude").ok();
    box.add(Pack.preset("p").layer("template", "plan-template", "append", "## Rollout")).ok();

    assertThat(follow(box, "specify", " --short-name photo-albums photo-albums"))
        .contains("\"BRANCH_NAME\":\"001-photo-albums\"");
    assertThat(follow(box, "plan", ""))
        .contains("\"IMPL_PLAN\":\"" + box.path("specs/001-photo-albums/plan.md"));
    assertThat(follow(box, "tasks", "")).contains("\"TASKS_TEMPLATE_CONTENT\":\"# Tasks:");

    assertThat(box.read("specs/001-photo-albums/spec.md")).startsWith("# Feature Specification");
    assertThat(box.read("specs/001-photo-albums/plan.md")).endsWith("## Rollout");
  }

  /** Has the model run the very script line that the command gives it. */
  private static String follow(Sandbox box, String command, String more) {
    Matcher line =
        Pattern.compile("`(\\.specify/scripts/bash/\\S+ --json)")
            .matcher(box.read(".claude/commands/speckit." + command + ".md"));
    assertThat(line.find()).isTrue();
    String script = "[{\"shell\": \"" + line.group(1) + more + "\"}]";
    return new RealAgent(box, "claude")
        .run(
            "/speckit." + command + " photo albums",
            script,
            "--allowedTools",
            "Bash(.specify/scripts/bash/*)");
  }
}
