package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the presets ask an agent to write is what the tools read. Their own examples are used. */
class MethodPresetsTest {
  private static final String FEATURE = "specs/001-notes/";
  private static final String[] ALL = {
    "atomic", "constitution-sync", "contracts", "ears", "safe-change", "zh"
  };

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
    box.write(".specify/feature.json", "{\"feature_directory\":\"specs/001-notes\"}");
  }

  @Test
  void allAddToTheLeanCommands() {
    box.run("preset", "add", "lean").ok();
    add(ALL);
    assertThat(box.read(".claude/commands/speckit.tasks.md"))
        .containsSubsequence("Plan gate", "Cut the plan into steps", "## Tasks that stand alone")
        .contains("## Wiring tasks", "`Reproduce`", "every NFR", "简体中文");
    assertThat(box.read(".claude/commands/speckit.constitution.md"))
        .contains("binding rules on one page", "## Carry the change through", "简体中文");
  }

  @Test
  void untouchedTemplatesAreStillUnfilled() {
    add(ALL);
    box.write(FEATURE + "spec.md", template("spec"));
    box.write(FEATURE + "plan.md", template("plan"));
    assertThat(status().get("stage").asText()).isEqualTo("empty");
    assertThat(rulesBroken()).containsExactly("unfilled-template", "unfilled-template");
  }

  @Test
  void everyPlaceholderLineLeftInAnAddedSectionIsFound() {
    for (String file :
        List.of(
            "atomic/templates/plan-template.md",
            "contracts/templates/plan-template.md",
            "contracts/templates/spec-template.md")) {
      box.write(FEATURE + "plan.md", "# Notes\n" + source(file));
      assertThat(rulesBroken())
          .as(file)
          .containsOnly("unfilled-template")
          .hasSize((int) source(file).lines().filter(it -> it.contains("[")).count());
    }
  }

  @Test
  void filledTemplatesPassWithEveryRuleThatThePresetsTurnOn() {
    add(ALL);
    box.write(
        FEATURE + "spec.md",
        fill(
            template("spec")
                .replaceFirst("FR-\\[NUMBER]", "FR-003")
                .replaceFirst("FR-\\[NUMBER]", "FR-004")));
    box.write(FEATURE + "plan.md", fill(template("plan")));
    box.write(
        FEATURE + "tasks.md",
        "- [ ] T001 [US1] Keep (FR-001, FR-002)\n- [ ] T002 [US2] Refuse (FR-003, FR-004)\n");
    assertThat(rulesBroken()).containsExactly("uncited-constraint");

    box.edit(FEATURE + "tasks.md", it -> it + example("contracts/commands/speckit.tasks.md"));
    box.write("specs/_defaults/registry.yaml", example("atomic/commands/speckit.plan.md"));
    box.write("specs/index.md", box.run("status").ok().out());
    box.write(FEATURE + "traceability.md", box.run("trace", "--format", "markdown").ok().out());
    assertThat(rulesBroken()).isEmpty();
    assertThat(status().get("stage").asText()).isEqualTo("tasked");
    assertThat(status().get("requirements"))
        .extracting(JsonNode::asText)
        .containsExactly("FR-001", "FR-002", "FR-003", "FR-004", "NFR-001");
  }

  @Test
  void contractsChecksItsTableAndShowsItToTheTask() {
    add("contracts", "ears");
    box.write(FEATURE + "spec.md", example("contracts/commands/speckit.specify.md"));
    box.write(
        FEATURE + "plan.md", "## Components\n" + example("contracts/commands/speckit.plan.md"));
    box.write(FEATURE + "tasks.md", "- [ ] T001 Search in src/search.py (NFR-001)\n");
    assertThat(rulesBroken()).isEmpty();
    assertThat(box.run("task", "show", "T001").ok().out())
        .contains("find(text: str)", "Measure: time 200 searches");

    box.edit(FEATURE + "plan.md", it -> it.replace("| none |", "| search |"));
    assertThat(box.run("lint").exits(1).out()).contains("store -> search -> store");
  }

  @Test
  void earsAcceptsItsFormsAndFindsLooseWording() {
    add("ears");
    box.write(
        FEATURE + "spec.md",
        """
        - **FR-001**: THE SYSTEM SHALL keep each note.
        - **FR-002**: WHILE offline, WHEN a note is saved, THE SYSTEM SHALL queue it.
        - **FR-003**: IF the disk is full, THEN THE SYSTEM SHALL say so.
        - **FR-004**: WHERE sync is installed, THE SYSTEM SHALL upload each note.
        """);
    assertThat(rulesBroken()).isEmpty();
    box.edit(FEATURE + "spec.md", it -> it + "- **FR-005**: Search is fast.\n");
    assertThat(rulesBroken()).containsExactly("ears-form", "vague-word");
  }

  @Test
  void whatATaskCarriesReachesTheAgentOfABuild() {
    box.write(
        FEATURE + "tasks.md",
        example("atomic/commands/speckit.tasks.md")
            + example("safe-change/commands/speckit.tasks.md")
            + example("ears/commands/speckit.tasks.md"));
    // A dry run looks for the agent's program, and starts nothing.
    box.variable("SPECKIT_INTEGRATION_CLAUDE_EXECUTABLE", "/usr/bin/false");
    JsonNode tasks = box.run("build", "--dry-run", "--json").ok().json().get("tasks");
    assertThat(tasks.get(0).get("prompt").asText()).contains("- Context: ", "- Rules: ");
    assertThat(tasks.get(1).get("prompt").asText()).contains("- Callers: ", "- Reproduce: ");
    assertThat(tasks.get(2).get("prompt").asText()).contains("- Reach: ");
    assertThat(tasks.findValuesAsText("verify"))
        .containsExactly(
            "python -m unittest tests.test_notes",
            "pytest tests/test_cart.py tests/test_checkout.py tests/test_invoice.py",
            "python -m shop orders --csv | grep -q '^id,total'");
  }

  @Test
  void chineseDocumentsAreReadByTheToolsAndTheScripts() {
    add("ears", "zh");
    List<String> lines = example("zh/commands/language.md").lines().toList();
    box.write(
        FEATURE + "spec.md",
        String.join("\n", "# Feature Specification: 订单", lines.get(0), lines.get(1)));
    box.write(
        FEATURE + "plan.md",
        "# Implementation Plan: 订单\n## Technical Context\n" + lines.get(2) + "\n");
    box.write(
        FEATURE + "tasks.md", String.join("\n", "- [X] T001 读取订单", lines.get(3), lines.get(4)));

    assertThat(rulesBroken()).containsExactly("open-clarification");
    assertThat(status().get("stories").asInt()).isEqualTo(1);
    assertThat(status().at("/questions/0/text").asText()).isEqualTo("是否包含已取消的订单？");
    JsonNode task = box.run("task", "next", "--json").ok().json().at("/ready/0");
    assertThat(List.of("/files/0", "/requirements/0", "/depends_on/0", "/verify"))
        .map(it -> task.at(it).asText())
        .containsExactly("src/export.py", "FR-001", "T001", "pytest tests/test_export.py");
    assertThat(box.run("task", "show", "T002").ok().out()).contains("导出订单", "用户请求导出", "本地 JSON");
    box.exec("bash", ".specify/scripts/bash/update-agent-context.sh", "claude").ok();
    assertThat(box.read("CLAUDE.md")).contains("本地 JSON 文件");
  }

  @Test
  void theEditsThatConstitutionSyncAsksForKeepOtherPresetsLayers() {
    add("constitution-sync", "contracts");
    box.edit(".specify/templates/plan-template.md", it -> it + "\n## Threats\n");
    box.write(
        ".specify/templates/overrides/speckit.tasks.md",
        "---\nstrategy: append\n---\nAlways include tests.\n");
    box.run("sync").ok();
    assertThat(template("plan")).contains("## Threats", "## Components");
    assertThat(box.read(".claude/commands/speckit.tasks.md"))
        .contains("every NFR", "Always include tests.");
    box.run("sync", "--check").ok();
  }

  private void add(String... ids) {
    for (String id : ids) {
      box.run("preset", "add", "--dev", Repository.ROOT.resolve("presets").resolve(id)).ok();
    }
  }

  private String template(String name) {
    return box.exec(
            "bash", ".specify/scripts/bash/resolve-template.sh", name + "-template", "--json")
        .ok()
        .json()
        .get("TEMPLATE_CONTENT")
        .asText();
  }

  private JsonNode status() {
    JsonNode features = box.run("status", "--json").ok().json().get("features");
    assertThat(features).hasSize(1);
    return features.get(0);
  }

  private List<String> rulesBroken() {
    return box.run("lint", "--json").json().get("findings").findValuesAsText("rule");
  }

  private static String fill(String template) {
    return template.replaceAll("\\[[A-Z][^\\]a-z]+]", "notes");
  }

  /** The first fenced block of a prompt. */
  private static String example(String file) {
    return source(file).split("(?m)^```.*\n")[1];
  }

  private static String source(String file) {
    return Sandbox.unchecked(
        () -> Files.readString(Repository.ROOT.resolve("presets").resolve(file)));
  }
}
