package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a preset can ask for besides its layers. */
class PresetOptionsTest {
  private static final String CONSTITUTION = ".specify/memory/constitution.md";

  private Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
  }

  private void addBare(String id, String rest) {
    box.write(
        id + "/preset.yml",
        "schema_version: '1.0'\nrequires: {speckit_version: '>=1'}\npreset: {id: %s, name: N, version: 1.0.0, description: d}\n%s"
            .formatted(id, rest));
    box.run("preset", "add", "--dev", id).ok();
  }

  @Test
  void aPersistentPresetOutlastsAHigherPresetButNotAnOverride() {
    String plan = ".claude/commands/speckit.plan.md";
    box.run("preset", "add", "lean", "--priority", "1").ok();
    box.add(Pack.preset("a").layer("command", "speckit.plan", "append", "Hidden.")).ok();
    box.write("b/rule.md", "Added.");
    addBare(
        "b",
        "persistent: true\nprovides: {templates: [{type: command, name: speckit.plan, file: rule.md, strategy: append}]}");

    assertThat(box.read(plan))
        .contains("one short plan", "Added.")
        .doesNotContain("Hidden.", "setup-plan");

    box.write(".specify/templates/overrides/speckit.plan.md", "Mine.");
    box.run("sync").ok();
    assertThat(box.read(plan)).doesNotContain("Added.");
  }

  @Test
  void anUntouchedConstitutionFollowsItsTemplateOnlyIfAPresetAsks() {
    box.add(Pack.preset("a").layer("template", "constitution-template", "append", "## Ours")).ok();
    assertThat(box.read(CONSTITUTION)).doesNotContain("## Ours");

    addBare("follow", "lint: {vague-word: warning}\nregenerates: [constitution]");
    assertThat(box.read(CONSTITUTION)).contains("## Ours");
    box.run("preset", "disable", "a").ok();
    assertThat(box.read(CONSTITUTION)).doesNotContain("## Ours");

    box.edit(CONSTITUTION, text -> text + "Mine.");
    box.run("preset", "enable", "a").ok();
    assertThat(box.read(CONSTITUTION)).endsWith("Mine.").doesNotContain("## Ours");
  }

  @Test
  void aPresetMayOnlySetLintRules() {
    addBare("strict", "lint: {vague-word: error}");
    box.write("specs/001-a/spec.md", "# A\n- **FR-001**: It must be fast\n");

    assertThat(box.run("lint").exits(1).out()).contains("vague-word");
  }
}
