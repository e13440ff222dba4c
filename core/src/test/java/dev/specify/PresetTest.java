package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresetTest {
  private static final String PLAN = ".claude/commands/speckit.plan.md";

  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude");
  }

  private String content(String name) {
    return box.run("preset", "resolve", name, "--content").ok().out();
  }

  private void addFourLayers(
      String type, String name, String base, String wrapper, String before, String after) {
    box.add(Pack.preset("hidden").layer(type, name, "append", "never seen"), "--priority", 9).ok();
    box.add(Pack.preset("wrap").layer(type, name, "WRAP", wrapper), "--priority", 2).ok();
    box.add(Pack.preset("append").layer(type, name, "append", after), "--priority", 1).ok();
    box.add(Pack.preset("base").layer(type, name, "", base), "--priority", 5).ok();
    box.add(Pack.preset("prepend").layer(type, name, "prepend", before), "--priority", 3).ok();
  }

  @Test
  void templatesComposeByPriorityAndTheScriptsGetTheResult() {
    addFourLayers("template", "spec-template", "base $1", "<{CORE_TEMPLATE}>", "before", "after");
    String expected = "<before\n\nbase $1>\n\nafter";

    assertThat(content("spec-template")).isEqualTo(expected);
    String spec =
        box.exec("bash", ".specify/scripts/bash/create-new-feature.sh", "--json", "photo albums")
            .ok()
            .json()
            .get("SPEC_FILE")
            .asText();
    assertThat(box.read(spec)).isEqualTo(expected);
    assertThat(
            box.run("preset", "resolve", "spec-template", "--json")
                .json()
                .get("layers")
                .findValuesAsText("id"))
        .containsExactly("append", "wrap", "prepend", "base");
  }

  @Test
  void commandsComposeTheirBodiesAndKeepTheScriptOfTheBase() {
    addFourLayers(
        "command",
        "speckit.plan",
        "---\ndescription: Base\nscripts: {sh: scripts/bash/setup-plan.sh --json}\n---\nbase $ARGUMENTS",
        "---\ndescription: Wrapped\n---\n<{CORE_TEMPLATE}>",
        "before",
        "after {SCRIPT}");

    assertThat(box.read(PLAN))
        .startsWith("---\ndescription: Wrapped\n---\n")
        .endsWith(
            "<before\n\nbase $ARGUMENTS>\n\nafter .specify/scripts/bash/setup-plan.sh --json\n");
  }

  @Test
  void scriptsComposeAndRun() {
    addFourLayers(
        "script",
        "setup-plan",
        "#!/bin/sh\necho base",
        "echo '<'\n$CORE_SCRIPT\necho '>'",
        "echo before",
        "echo after");

    assertThat(box.exec(box.path(".specify/scripts/bash/setup-plan.sh")).ok().out())
        .isEqualTo("<\nbefore\nbase\n>\nafter\n");
    assertThat(content("setup-plan")).isEqualTo(box.read(".specify/scripts/bash/setup-plan.sh"));
  }

  @Test
  void aWrappedCoreScriptStillDoesItsJob() {
    Map<String, String> before = box.snapshot(".specify/scripts");
    box.add(
            Pack.preset("p")
                .layer(
                    "script",
                    "create-new-feature",
                    "wrap",
                    "#!/usr/bin/env bash\n$CORE_SCRIPT\necho wrapped >&2\n"))
        .ok();

    Run run =
        box.exec(box.path(".specify/scripts/bash/create-new-feature.sh"), "--json", "photo albums")
            .ok();

    assertThat(run.json().get("BRANCH_NAME").asText()).isEqualTo("001-photo-albums");
    assertThat(run.err()).contains("wrapped");
    box.run("preset", "remove", "p").ok();
    assertThat(box.snapshot(".specify/scripts")).isEqualTo(before);
  }

  @Test
  void anExtensionsOwnScriptNeverReplacesACoreScript() {
    Map<String, String> before = box.snapshot(".specify/scripts");

    box.add(
            Pack.simple("demo")
                .provide("scripts", "{name: common, file: scripts/common.sh}")
                .file("scripts/common.sh", "exit 1"))
        .ok();

    assertThat(box.snapshot(".specify/scripts")).isEqualTo(before);
  }

  @Test
  void aChangeOfPriorityReachesTheAgent() {
    box.run("preset", "add", "lean").ok();
    box.add(
            Pack.preset("extra").layer("command", "speckit.plan", "prepend", "Think first."),
            "--priority",
            100)
        .ok();
    assertThat(box.read(PLAN)).doesNotContain("Think first.");

    box.run("preset", "set-priority", "extra", 1).ok();

    assertThat(box.read(PLAN)).contains("Think first.");
    assertThat(box.run("preset", "list").out()).containsSubsequence("(extra)", "(lean)");
  }

  @Test
  void aDisabledPresetLeavesTheCoreText() {
    String core = box.read(PLAN);
    box.run("preset", "add", "lean").ok();
    String lean = box.read(PLAN);

    box.run("preset", "disable", "lean").ok();
    assertThat(box.read(PLAN)).isEqualTo(core).isNotEqualTo(lean);
    box.run("preset", "enable", "lean").ok();
    assertThat(box.read(PLAN)).isEqualTo(lean);
  }

  @Test
  void aPresetMayAddACommandInANamespaceWithNoExtension() {
    box.add(Pack.preset("p").layer("command", "speckit.team.review", "", "Review it.")).ok();

    assertThat(box.read(".claude/commands/speckit.team.review.md")).contains("Review it.");
  }

  @Test
  void aLayerWithNoBaseWaitsForOneAndReachesItsAliases() {
    Run run =
        box.add(Pack.preset("p").layer("command", "speckit.demo.run", "append", "And more.")).ok();
    assertThat(run.err()).contains("`speckit.demo.run` is left out");
    assertThat(box.has(".claude/commands/speckit.demo.run.md")).isFalse();

    box.add(Pack.extension("demo").command("run", "Run.", "speckit.go")).ok();

    assertThat(box.read(".claude/commands/speckit.go.md")).contains("Run.\n\nAnd more.");
  }

  @Test
  void aWrapperNeedsItsPlaceholder() {
    Path folder =
        Pack.preset("p").layer("template", "spec-template", "wrap", "no place").folderIn(box.base);

    box.refused("preset", "add", "--dev", folder).failsWith("spec-template.md", "{CORE_TEMPLATE}");
  }

  @Test
  void theStackGoesOverridePresetExtensionCore() {
    assertThat(box.run("preset", "resolve", "plan-template").out())
        .startsWith("plan-template: " + box.path(".specify/templates/plan-template.md"));
    box.add(Pack.simple("demo").file("templates/plan-template.md", "extension")).ok();
    assertThat(content("plan-template")).isEqualTo("extension");
    box.add(
            Pack.preset("p")
                .layer("template", "plan-template", "", "preset __SPECKIT_COMMAND_TASKS__"),
            "--priority",
            99)
        .ok();
    assertThat(content("plan-template")).isEqualTo("preset /speckit.tasks");
    box.write(".specify/templates/overrides/plan-template.md", "override");
    assertThat(content("plan-template")).isEqualTo("override");
    assertThat(
            box.exec("bash", ".specify/scripts/bash/resolve-template.sh", "plan-template")
                .ok()
                .out())
        .startsWith("override");
  }

  @Test
  void resolveTellsAnUnknownNameFromAMalformedOne() {
    assertThat(box.run("preset", "resolve", "nope").ok().out()).isEqualTo("nope: not found\n");
    box.refused("preset", "resolve", "nope", "--content").failsWith("nope");
    box.refused("preset", "resolve", "../x").failsWith("../x");
  }

  @Test
  void aCommandIsSentToTheComposedFileAndNotToItsPresetsPartOfIt() {
    box.add(
            Pack.preset("p")
                .layer("template", "plan-template", "append", "More")
                .layer("script", "setup-plan", "wrap", "$CORE_SCRIPT")
                .layer(
                    "command",
                    "speckit.plan",
                    "",
                    "Run scripts/setup-plan.sh, read templates/plan-template.md, run {SCRIPT}"))
        .ok();

    assertThat(box.read(PLAN))
        .contains(
            "Run .specify/scripts/bash/setup-plan.sh, read .specify/templates/resolved/plan-template.md, run .specify/scripts/bash/setup-plan.sh --json");
  }

  @Test
  void slipsInOverridesAreCaught() {
    box.write(".specify/templates/overrides/spec-template.old.md", "Spare");
    box.write(".specify/templates/overrides/spec-template.md", "---\nstrategy: append\n---\nMore");
    box.write(".specify/templates/overrides/plan.md", "Our plan");

    assertThat(box.run("sync").ok().err()).contains("always replaces");
    assertThat(box.read(PLAN)).contains("Our plan");
    assertThat(box.snapshot(".claude/commands")).hasSize(11);

    box.write(".specify/templates/overrides/plan.md", "---\nstrategy: apend\n---\nRule");
    box.refused("sync").failsWith("plan.md", "`apend`");
  }

  @Test
  void anUndeclaredFileThatIsNotTextIsNoTemplate() {
    box.add(
            Pack.simple("demo")
                .file("templates/readme-zh.md", "说明文档".getBytes(Charset.forName("GBK"))))
        .ok();

    assertThat(box.has(".specify/templates/resolved")).isFalse();
  }
}
