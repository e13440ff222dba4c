package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The state changes under us: by a teammate's Spec Kit, or by a merge. */
class MixedTeamTest {
  private static final String PLAN = ".claude/commands/speckit.plan.md";

  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude,gemini");
  }

  @Test
  void aPresetThatSpecKitAddsAndRemovesReachesEveryAgent() {
    String core = box.read(PLAN);
    Sandbox.copyTree(
        Pack.preset("p").layer("command", "speckit.plan", "", "Their plan").folderIn(box.base),
        box.path(".specify/presets/p"));
    box.write(
        ".specify/presets/.registry",
        "{\"presets\": {\"p\": {\"version\": \"1.0.0\", \"registered_commands\": {\"claude\": [\"speckit.plan\"]}}}}");
    box.write(PLAN, "Their plan, as Spec Kit renders it");

    box.run("sync").ok();
    assertThat(box.read(".gemini/commands/speckit.plan.toml")).contains("Their plan");
    box.run("sync", "--frozen", "--check").ok();

    box.delete(".specify/presets/p");
    box.write(".specify/presets/.registry", "{\"presets\": {}}");
    box.write(PLAN, "The core plan, as Spec Kit renders it");
    box.run("sync").ok();

    assertThat(box.read(PLAN)).isEqualTo(core);
    assertThat(box.read(".specify/specify.lock")).doesNotContain("\"p\"");
    assertThat(box.backupsOf(PLAN)).hasSize(2);
  }

  @Test
  void anExtensionThatSpecKitUpdatesLosesItsRecordedOrigin() {
    box.add(Pack.simple("demo")).ok();
    Sandbox.copyTree(
        Pack.extension("demo").version("2.0").command("run", "Second").folderIn(box.base),
        box.path(".specify/extensions/demo"));
    box.edit(".specify/extensions/.registry", text -> text.replace("\"1.0.0\"", "\"2.0\""));
    box.write(".claude/commands/speckit.demo.run.md", "Second, as Spec Kit renders it");
    box.refused("sync", "--frozen").failsWith("not in the lock");

    box.run("sync").ok();

    assertThat(box.read(".gemini/commands/speckit.demo.run.toml")).contains("Second");
    assertThat(box.run("extension", "info", "demo", "--json").json().get("origin").asText())
        .isEqualTo("unknown");
  }

  private void mergeTwoBranches(Runnable ours, Runnable theirs) {
    box.add(Pack.simple("base").hook("after_plan", "")).ok();
    box.git("init", "-qb", "main");
    commit();
    box.git("checkout", "-qb", "theirs");
    theirs.run();
    commit();
    box.git("checkout", "-q", "main");
    ours.run();
    commit();
    box.exec(
            "git",
            "-c",
            "user.name=T",
            "-c",
            "user.email=t@example.org",
            "-c",
            "merge.conflictStyle=diff3",
            "merge",
            "theirs")
        .exits(1);
  }

  private void commit() {
    box.git("add", "-A");
    box.git("commit", "-qm", "Change");
  }

  @Test
  void syncFinishesAMergeInWhichBothSidesAddedAWorkflowAndABundle() {
    mergeTwoBranches(() -> addWorkflowAndBundle("one"), () -> addWorkflowAndBundle("two"));
    box.refused("workflow", "list").failsWith("damaged", "specify sync");

    box.run("sync").ok();

    assertThat(box.run("workflow", "list").ok().out()).contains("one", "two");
    assertThat(box.run("bundle", "list", "--json").ok().json().findValuesAsText("bundle_id"))
        .containsExactly("one", "two");
  }

  private void addWorkflowAndBundle(String id) {
    box.write(
        id + "/workflow.yml",
        "workflow: {id: %s, name: N, version: 1.0.0}\nsteps: [{id: a, type: shell, run: ls}]"
            .formatted(id));
    box.write(
        id + "/bundle.yml",
        """
   schema_version: "1.0"
   bundle: {id: %s, name: N, version: 1.0.0, role: dev, description: d, author: a, license: MIT}
   requires: {speckit_version: ">=1.0"}
   provides: {extensions: [{id: bug, version: 1.0.0}]}
   """
            .formatted(id));
    box.run("workflow", "add", id + "/workflow.yml").ok();
    box.run("bundle", "install", id + "/bundle.yml").ok();
  }

  @Test
  void syncFinishesAMergeInWhichBothSidesAddedAnExtension() {
    mergeTwoBranches(
        () -> box.add(Pack.simple("one").hook("after_plan", "")).ok(),
        () -> box.add(Pack.simple("two").hook("after_plan", "")).ok());
    box.refused("extension", "list").failsWith("damaged", "specify sync");

    assertThat(box.run("sync").ok().out()).contains("Joined both sides");

    assertThat(box.read(PLAN))
        .containsSubsequence("speckit.base.run", "speckit.one.run", "speckit.two.run")
        .doesNotContain("<<<<<<<");
    assertThat(box.run("extension", "list", "--json").json().findValuesAsText("origin"))
        .containsExactly("folder", "folder", "folder");
    box.run("sync", "--frozen", "--check").ok();
  }

  @Test
  void aRealDisagreementIsLeftToTheUser() {
    mergeTwoBranches(
        () -> box.run("extension", "set-priority", "base", 1).ok(),
        () -> box.run("extension", "set-priority", "base", 2).ok());

    box.refused("sync").failsWith("base/priority", "1 on one side and 2");
  }
}
