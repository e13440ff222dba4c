package dev.specify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  @TempDir Path temporary;

  /** The command `speckit.demo.run` as one agent receives it. */
  private JsonNode rendered(String agent, Pack pack) {
    Sandbox box = new Sandbox(temporary);
    box.run("init", "--here", "--integration", agent).ok();
    box.add(pack).ok();
    String path =
        Agents.layoutsOf(agent)
            .get(0)
            .path(pack.kind().equals("preset") ? "speckit.plan" : "speckit.demo.run");
    return Parsers.command(path, box.read(path));
  }

  private String prompt(String agent, String source) {
    Pack pack =
        Pack.extension("demo")
            .command("run", "$ARGUMENTS\n" + source)
            .command("fix-it", "Fix", "demo.short");
    pack.file("scripts/bash/own.sh", "")
        .file("docs/guide.md", "")
        .file("templates/a-form.md", "")
        .file("README.md", "")
        .file("references/a.md", "")
        .file("memory/constitution.md", "");
    return rendered(agent, pack).get("prompt").asText().strip().replaceFirst("(?s).*\n", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "claude|Run /speckit.plan, then `/speckit.demo.fix-it`.|Run /speckit-plan, then `/speckit-demo-fix-it`.",
        "gemini|Run /speckit-demo-fix-it or $speckit-plan.|Run /speckit.demo.fix-it or /speckit.plan.",
        "codex|**/speckit.plan** (/demo.short)|**$speckit-plan** ($speckit-demo-short)",
        "kimi|/speckit.plan /skill:speckit-tasks|/skill:speckit-plan /skill:speckit-tasks",
        "gemini|__SPECKIT_COMMAND_DEMO_FIX_IT__ __SPECKIT_COMMAND_GIT_COMMIT__|/speckit.demo.fix-it /speckit.git.commit",
        "claude|commands/speckit.plan.md https://speckit.plan /speckit.nope /speckit.plan.*|commands/speckit.plan.md https://speckit.plan /speckit.nope /speckit.plan.*",
        "gemini|skills/speckit-plan/SKILL.md /speckit-plan/SKILL.md /plan|skills/speckit-plan/SKILL.md /speckit-plan/SKILL.md /plan",
        "claude|For __AGENT__: {AGENT_SCRIPT}|For claude: .specify/scripts/bash/update-agent-context.sh claude",
        "claude|Use {SCRIPT} on {ARGS}|Use the script on $ARGUMENTS",
        "claude|even if `$ARGUMENTS` appears literally|even if `the placeholder` appears literally"
      })
  void commandsAndTokensAreSpelledForTheAgent(String agent, String source, String expected) {
    assertThat(prompt(agent, source)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "`scripts/bash/own.sh`|`.specify/extensions/demo/scripts/bash/own.sh`",
        "../../scripts/bash/own.sh|.specify/extensions/demo/scripts/bash/own.sh",
        "**templates/a-form.md** 见：templates/a-form.md|**.specify/extensions/demo/templates/a-form.md** 见：.specify/extensions/demo/templates/a-form.md",
        "references/*.md **/templates/a-form.md|.specify/extensions/demo/references/*.md **/templates/a-form.md",
        "See ./docs/guide.md.|See .specify/extensions/demo/docs/guide.md.",
        "templates/{kind}-form.md|.specify/extensions/demo/templates/{kind}-form.md",
        "scripts/bash/check-prerequisites.sh --json|.specify/scripts/bash/check-prerequisites.sh --json",
        "(/memory/constitution.md) templates/plan-template.md|(.specify/memory/constitution.md) .specify/templates/plan-template.md",
        "docs/memory/BUGS.md docs/ README.md scripts/deploy.sh memory/CPU|docs/memory/BUGS.md docs/ README.md scripts/deploy.sh memory/CPU",
        ".specify/scripts/bash/own.sh app/scripts/bash/own.sh|.specify/scripts/bash/own.sh app/scripts/bash/own.sh"
      })
  void aPathLeadsIntoThePackageOnlyIfTheFileIsThere(String source, String expected) {
    assertThat(prompt("amp", source)).isEqualTo(expected);
  }

  @Test
  void aPresetsOwnFilesAreFoundInThePreset() {
    Pack preset =
        Pack.preset("p")
            .layer("command", "speckit.plan", "append", "Run scripts/python/export.py")
            .file("scripts/python/export.py", "");

    assertThat(rendered("claude", preset).get("prompt").asText())
        .contains(
            "Run .specify/presets/p/scripts/python/export.py",
            ".specify/scripts/bash/setup-plan.sh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "claude|$1 $@ $ARGUMENTS_X !`ls` hi!`x` @docs/a.md `@b.md` a@b.org|\\$1 $@ \\$ARGUMENTS_X ! `ls` hi!`x` `@docs/a.md` `@b.md` a@b.org",
        "opencode|$100 hi!`x` @a.md|${100} hi! `x` `@a.md`",
        "pi|$1 $@ !`ls`|${1} ${@} !`ls`",
        "qwen|!{ls} @{a} {{args}} $1 $ARGUMENTS|! {ls} @ {a} {{ args }} $1 {{args}}",
        "codex|$1 !`ls` !{ls}|$1 !`ls` !{ls}"
      })
  void whatAnAgentWouldExpandByAccidentIsDefused(String agent, String source, String expected) {
    assertThat(prompt(agent, source)).isEqualTo(expected);
  }

  @Test
  void frontMatterThatTheAgentUnderstandsIsKept() {
    String source =
        "\uFEFF<!-- licence -->\n---\nname: other\ndescription: Review: all of it\nargument-hint: \"<area>\"\n"
            + "disable-model-invocation: true\nallowed-tools: Read\nhandoffs: [{label: Go, agent: speckit.plan}]\n---\nText\n";

    JsonNode skill = rendered("claude", Pack.extension("demo").command("run", source));

    assertThat(
            Stream.of(
                    "/name",
                    "/description",
                    "/argument-hint",
                    "/disable-model-invocation",
                    "/allowed-tools",
                    "/handoffs/0/agent")
                .map(key -> skill.at(key).asText()))
        .containsExactly(
            "speckit-demo-run", "Review: all of it", "<area>", "true", "Read", "speckit-plan");
    assertThat(skill.get("prompt").asText())
        .contains("<!-- licence -->", "Text", "$ARGUMENTS")
        .doesNotContain("description");
  }

  @Test
  void anOverlongDescriptionIsCutSoThatTheSkillStillLoads() {
    JsonNode skill =
        rendered(
            "copilot",
            Pack.extension("demo")
                .command("run", "---\ndescription: " + "😀".repeat(700) + "\n---\nText"));

    assertThat(skill.get("description").asText()).hasSizeLessThanOrEqualTo(1024).endsWith("😀…");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b # \"c\" 'd' \\n \"\"\"\" ''' --- [x]",
        "null",
        "1e3",
        "- 日本語 😀 $(touch x) `y`"
      })
  void textStaysTextInEveryFormat(String text) {
    String agents =
        Agents.all().stream()
            .map(Agent::key)
            .filter(key -> !key.equals("generic"))
            .collect(joining(","));
    Sandbox box = Sandbox.project(temporary, agents);
    String body = "  " + text + "\n---\n\ttab \u0007 \u2028 \\\n\"\"\"\"\"";

    box.add(
            Pack.extension("demo")
                .command(
                    "run", "---\ndescription: '" + text.replace("'", "''") + "'\n---\n" + body))
        .ok();

    for (Agent agent : Agents.all()) {
      String path = agent.path("speckit.demo.run").replace("~", "../home");
      if (Agents.layoutsOf(agent.key()).size() == 1 && !agent.folder().isEmpty()) {
        JsonNode command = Parsers.command(path, box.read(path));
        assertThat(command.get("description").textValue()).as(path).isEqualTo(text);
        assertThat(command.get("prompt").asText()).as(path).contains(body);
      }
    }
  }

  @Test
  void rovodevsIndexKeepsTheUsersOwnPrompts() {
    Sandbox box = new Sandbox(temporary);
    box.write(
        ".rovodev/prompts.yml",
        "prompts:\n# mine\n- name: speckit-mine\n  content_file: prompts/speckit-mine.prompt.md\n");
    box.run("init", ".", "--force", "--integration", "rovodev").ok();
    String before = box.read(".rovodev/prompts.yml");

    box.add(Pack.simple("demo")).ok();
    assertThat(Parsers.yaml(box.read(".rovodev/prompts.yml")).findValuesAsText("name"))
        .hasSize(12)
        .contains("speckit-mine", "speckit-demo-run");
    box.run("extension", "remove", "demo", "--yes").ok();

    assertThat(box.read(".rovodev/prompts.yml")).isEqualTo(before).contains("# mine");
  }

  @Test
  void codeAndProseBetweenRulesAreLeftAsTheyAre() {
    String body =
        "---\n# Title\nGoal: do it\nand more\n---\nnpm i @azure/identity\n~~~\ncurl -d @a.json\n~~~\n\n    curl -d @b.json\n";

    assertThat(
            rendered("claude", Pack.extension("demo").command("run", body)).get("prompt").asText())
        .contains(body);
  }
}
