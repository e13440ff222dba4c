package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Parsers;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrationTest {
  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude", "--extension", "bug", "--preset", "lean");
  }

  private String state(String pointer) {
    return Parsers.json(box.read(".specify/integration.json")).at(pointer).toString();
  }

  @Test
  void aNewAgentGetsEveryPackageAndGoesWithoutATrace() {
    Map<String, String> before = box.snapshot();

    box.run("integration", "install", "codex").ok();

    assertThat(box.read(".agents/skills/speckit-plan/SKILL.md")).contains("preset:lean");
    assertThat(box.has(".agents/skills/speckit-bug-fix/SKILL.md")).isTrue();
    assertThat(state("/default_integration")).isEqualTo("\"claude\"");
    assertThat(box.run("integration", "install", "codex").ok().out()).contains("Nothing to change");
    box.run("integration", "uninstall", "codex").ok();
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void agentsThatShareAFolderCoexist() {
    box.run("integration", "install", "codex").ok();
    box.run("integration", "install", "zed").ok();

    box.run("integration", "uninstall", "codex").ok();

    assertThat(box.read(".agents/skills/speckit-clarify/SKILL.md"))
        .contains("/speckit-plan")
        .doesNotContain("$speckit");
    box.run("sync", "--check").ok();
  }

  @Test
  void useSwitchAndUninstallMoveTheDefault() {
    box.run("integration", "install", "gemini").ok();
    box.run("integration", "use", "gemini").ok();
    assertThat(box.read(".specify/init-options.json")).contains("\"ai\": \"gemini\"");

    box.run("integration", "switch", "kiro").ok();
    assertThat(state("/installed_integrations") + state("/integration"))
        .isEqualTo("[\"claude\",\"kiro-cli\"]\"kiro-cli\"");
    assertThat(box.has(".gemini")).isFalse();

    box.run("integration", "switch", "claude").ok();
    box.run("integration", "uninstall").ok();
    assertThat(state("/installed_integrations")).isEqualTo("[\"kiro-cli\"]");
    box.run("integration", "uninstall").ok();
    assertThat(box.has(".specify/integration.json")).isFalse();
    box.run("sync", "--check").ok();
    box.refused("integration", "use", "claude").failsWith("not installed");
  }

  @Test
  void aLayoutCanBeChangedWithPresetsInstalled() {
    Map<String, String> commands = box.snapshot(".claude");

    box.run("integration", "upgrade", "--integration-options=--skills").ok();
    assertThat(box.read(".claude/skills/speckit-plan/SKILL.md")).contains("preset:lean");
    assertThat(box.has(".claude/commands")).isFalse();

    box.run("integration", "upgrade", "claude", "--integration-options", "--commands").ok();
    assertThat(box.snapshot(".claude")).isEqualTo(commands);
    box.refused("integration", "install", "gemini", "--integration-options=--skills")
        .failsWith("not an option");
  }

  @Test
  void upgradeAndUninstallLoseNoEdit() {
    String fix = ".claude/commands/speckit.bug.fix.md";
    box.edit(fix, text -> text + "Mine.\n");

    box.run("integration", "upgrade", "claude").ok();
    assertThat(box.run("integration", "upgrade", "claude", "--force").ok().out())
        .contains("Kept your edit of " + fix);
    box.refused("integration", "uninstall").failsWith(fix);
    box.run("integration", "uninstall", "--force").ok();

    assertThat(box.backupsOf(fix)).singleElement().asString().endsWith("Mine.\n");
  }

  @Test
  void upgradingCopilotKeepsTheConstitutionAndTheEditorsSettings() {
    box.write(".specify/memory/constitution.md", "Ours");
    box.write(".vscode/settings.json", "{\n  // mine\n  \"a\": 1,\n}\n");
    box.run("init", "--here", "--force", "--no-git", "--ai", "copilot").ok();
    Map<String, String> before = box.snapshot();

    box.run("integration", "upgrade", "copilot").ok();

    assertThat(box.snapshot())
        .isEqualTo(before)
        .containsEntry(".specify/memory/constitution.md", "Ours");
    assertThat(box.read(".vscode/settings.json")).endsWith("  // mine\n  \"a\": 1,\n}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "markdown,commands/speckit.bug.fix.md",
    "skills,skills/speckit-bug-fix/SKILL.md",
    "toml,commands/speckit.bug.fix.toml",
    "yaml,commands/speckit.bug.fix.yaml"
  })
  void aProjectCanDefineAnAgentOfItsOwn(String type, String file) {
    box.run("integration", "scaffold", "bot", "--type", type).ok();
    box.run("integration", "install", "bot").ok();
    assertThat(Parsers.command(file, box.read(".bot/" + file)).get("prompt").asText())
        .containsAnyOf("$ARGUMENTS", "{{args}}");
    assertThat(
            box.run("integration", "info", "bot", "--json").json().get("built_in").asBoolean(true))
        .isFalse();

    box.edit(".specify/agents/bot.yml", text -> text.replace("folder: .bot", "folder: .moved"));
    box.run("sync").ok();

    assertThat(List.of(box.has(".bot"), box.has(".moved/" + file))).containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{folder: ../out}|inside the project",
        "{folder: ~/.hermes/skills}|inside the project",
        "{name: Bot}|inside the project",
        "{folder: a, file: x.md}|{name}",
        "{foldr: a}|did you mean `folder`",
        "{folder: a, format: xml}|toml",
        "{version: 2}|newer"
      })
  void aBadDefinitionIsRefused(String definition, String message) {
    box.write(".specify/agents/bot.yml", definition);

    box.refused("integration", "install", "bot").failsWith("bot.yml", message);
  }

  @Test
  void listSearchAndInfoKnowTheTableAndTheCatalogs() {
    box.write(
        "agents.json",
        "{\"schema_version\": \"1.0\", \"integrations\": {\"claudette\": {\"description\": \"Another\"}}}");
    box.run("integration", "catalog", "add", "agents.json").ok();

    assertThat(box.run("integration", "list").ok().out())
        .containsPattern("claude +Claude Code +.claude/commands +installed, default")
        .doesNotContain("claudette");
    assertThat(
            box.run("integration", "search", "claude", "--json").ok().json().findValuesAsText("id"))
        .containsExactly("claude", "claudette");
    assertThat(box.run("integration", "info", "kimi").ok().out()).contains("/skill:speckit-plan");
    box.refused("integration", "info", "gemni").failsWith("did you mean `gemini`");
    box.run("integration", "catalog", "remove", 0).ok();
  }
}
