package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HookTest {
  @Test
  void anUpdateLeavesAHookOnThatNowShipsSwitchedOff(@TempDir Path folder) {
    Sandbox project = Sandbox.project(folder, "claude");
    project.add(Pack.simple("demo").hook("after_plan", "")).ok();

    project.add(Pack.simple("demo").hook("after_plan", "enabled: false"), "--force").ok();

    project.run("hook", "check", "after_plan").ok();
  }

  private static final String PLAN = ".claude/commands/speckit.plan.md";

  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude,codex");
  }

  @Test
  void hooksAreWrittenIntoTheCommandInPriorityOrder() {
    assertThat(box.read(PLAN)).doesNotContainIgnoringCase("hook");
    box.add(
            Pack.simple("z")
                .hook("before_plan", "optional: false")
                .hook("after_plan", "prompt: 'Go on, z?'"))
        .ok();
    box.add(Pack.simple("late").hook("before_plan", "priority: 20")).ok();
    box.add(Pack.simple("a").hook("before_plan", "")).ok();

    assertThat(box.read(PLAN))
        .containsSubsequence(
            "1. Optional: `/speckit.a.run`",
            "2. Required: `/speckit.z.run`",
            "EXECUTE_COMMAND: speckit.z.run",
            "3. Optional: `/speckit.late.run`",
            "$ARGUMENTS",
            "Go on, z?");
    assertThat(box.read(".agents/skills/speckit-plan/SKILL.md"))
        .contains("`$speckit-z-run` (`.agents/skills/speckit-z-run/SKILL.md`)");
  }

  @Test
  void packageCommandsHaveEventsUnderTheirNamesAndAliases() {
    box.add(Pack.extension("host").command("work", "Work.", "speckit.job")).ok();
    box.add(
            Pack.simple("a")
                .hook("before_host.work", "")
                .hook("after_job", "")
                .hook("after_a.run", ""))
        .ok();

    for (String name : List.of("speckit.host.work", "speckit.job")) {
      assertThat(box.read(".claude/commands/" + name + ".md"))
          .containsSubsequence("/speckit.a.run", "Work.", "/speckit.a.run");
    }
    assertThat(box.read(".claude/commands/speckit.a.run.md")).doesNotContain("Extension Hooks");
  }

  @Test
  void aCommandThatReadsTheHookFileItselfGetsNone() {
    box.add(Pack.simple("a").hook("after_plan", "")).ok();

    box.add(
            Pack.preset("p")
                .layer(
                    "command",
                    "speckit.plan",
                    "",
                    "Run the hooks that `.specify/extensions.yml` lists."))
        .ok();

    assertThat(box.read(PLAN)).doesNotContain("speckit.a.run");
  }

  @Test
  void aHookToACommandThatDoesNotExistIsReportedAndLeftOut() {
    Run run =
        box.add(
                Pack.simple("a")
                    .tweak(text -> text + "hooks: {after_plan: {command: speckit.a.gone}}\n"))
            .ok();

    assertThat(run.err()).contains("there is no command `speckit.a.gone`");
    assertThat(box.read(PLAN)).doesNotContain("speckit.a.gone");
    assertThat(box.run("hook", "list", "--json").json().at("/hooks/0/active").asBoolean(true))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "env.DEMO is set|0", "env.NOPE is set|1", "ENV.demo IS SET and more|0",
            "env.DEMO == 'on'|0", "env.DEMO != \"on\"|1",
        "config.db.url is set|0", "config.db.nope is set|1", "config.strict == 'true'|0",
            "config.db.url != 'x'|1", "tomorrow|1"
      })
  void aConditionalHookIsGuardedByACheckThatTheAgentCanRun(String condition, int exit) {
    box.add(
            Pack.simple("a")
                .config("db: {url: x}\nstrict: yes\n")
                .hook("after_plan", "condition: '" + condition.replace("'", "''") + "'"))
        .ok();
    Matcher guard = Pattern.compile("`specify (hook check [^`]+)`").matcher(box.read(PLAN));
    assertThat(guard.find()).isTrue();

    box.variable("DEMO", "on").run((Object[]) guard.group(1).split(" ")).exits(exit);
  }

  @Test
  void aHookThatWasSwitchedOffStaysOffThroughDisableAndEnable() {
    box.add(Pack.simple("a").hook("after_plan", "").hook("after_tasks", "")).ok();
    box.run("hook", "disable", "a", "after_plan").ok();
    Map<String, String> chosen = box.snapshot();

    box.run("extension", "disable", "a").ok();
    box.run("extension", "enable", "a").ok();

    assertThat(box.snapshot()).isEqualTo(chosen);
    assertThat(box.read(PLAN)).doesNotContain("speckit.a.run");
    assertThat(box.read(".claude/commands/speckit.tasks.md")).contains("speckit.a.run");
    box.run("hook", "check", "after_plan").exits(1);
    box.run("hook", "enable", "after_plan", "speckit.a.run").ok();
    assertThat(box.read(PLAN)).contains("speckit.a.run");
    box.refused("hook", "enable", "nope").failsWith("hook list");
  }

  @Test
  void anEditOfTheHookFileIsAppliedBySyncAndKeepsItsComments() {
    box.add(Pack.simple("a").hook("after_plan", "")).ok();
    box.edit(
        ".specify/extensions.yml",
        text ->
            "# Ask Kim first\n"
                + text.replace("optional: true", "optional: false # required since the audit"));
    box.run("sync", "--check").exits(1);

    box.run("sync").ok();
    box.add(Pack.simple("b").hook("after_plan", "")).ok();

    assertThat(box.read(PLAN)).contains("EXECUTE_COMMAND: speckit.a.run");
    assertThat(box.read(".specify/extensions.yml"))
        .contains(
            "# Ask Kim first\n", "optional: false # required since the audit\n", "speckit.b.run");
  }

  @Test
  void aCommandThatLooksUpOnlySomeHooksGetsTheOthersAndIsToldTheirSpelling() {
    box.add(Pack.simple("a").hook("before_plan", "").hook("after_plan", "").hook("after_tasks", ""))
        .ok();
    box.add(
            Pack.preset("p")
                .layer(
                    "command",
                    "speckit.plan",
                    "",
                    "Run hooks.before_plan of .specify/extensions.yml.")
                .layer("command", "speckit.tasks", "append", "Never edit .specify/extensions.yml."))
        .ok();

    assertThat(box.read(PLAN))
        .contains("Extension Hooks (after)")
        .doesNotContain("Extension Hooks (before)", "hyphens");
    assertThat(box.read(".agents/skills/speckit-plan/SKILL.md"))
        .contains("`speckit.a.b` is `$speckit-a-b`");
    assertThat(box.read(".claude/commands/speckit.tasks.md")).contains("/speckit.a.run");
  }

  @Test
  void aMistypedEventIsReported() {
    Run run = box.add(Pack.simple("a").hook("after_task", "")).ok();

    assertThat(run.err()).contains("no command has the event `after_task`");
    assertThat(run.out()).doesNotContain("after_task");
  }
}
