package dev.specify.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Pack;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
  private static final String PLAN = ".claude/commands/speckit.plan.md";
  private static final String TASKS = ".claude/commands/speckit.tasks.md";
  private static final String DEMO = ".claude/commands/speckit.demo.run.md";
  private static final String SCRIPT = ".specify/scripts/bash/setup-plan.sh";
  private static final String LEDGER = ".specify/integrations/claude.manifest.json";
  private static final String HOOKS = ".specify/extensions.yml";
  private static final String LOCK = ".specify/specify.lock";
  private static final String FOLDER = ".specify/extensions/demo";

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
  }

  @Test
  void aSoundProjectPasses() {
    box.run("extension", "add", "bug").ok();
    box.run("preset", "add", "lean").ok();
    box.edit(PLAN, text -> text.replace("\n", "\r\n"));
    var before = box.snapshot();

    assertThat(box.run("doctor", "--fix").ok().out()).isEqualTo("No problems found.\n");
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void damagedRegistriesOfWorkflowsAndBundlesAreEachReportedOnce() {
    box.write(".specify/bundle-records.json", "{\"schema_version\": \"1.0\", \"bundles\": 3}");
    box.write(".specify/workflows/workflow-registry.json", "{\"workflows\": {\"../x\": {}}}");
    box.write(".specify/workflows/steps/step-registry.json", "{");
    box.delete(PLAN);

    assertThat(findings(1))
        .containsExactly(
            "error state-damaged .specify/bundle-records.json",
            "error state-damaged .specify/workflows/steps/step-registry.json",
            "error state-damaged .specify/workflows/workflow-registry.json",
            "error file-missing " + PLAN);
  }

  @Test
  void workflowsThatWouldNotStartAreReportedUnlessDisabled() {
    box.delete(".specify/workflows/speckit/workflow.yml");
    box.write(".specify/workflows/empty/workflow.yml", "workflow: {id: empty}\n");
    box.write(
        ".specify/workflows/ping/workflow.yml",
        "workflow: {id: ping, name: Ping}\nsteps: [{id: one, type: notify}]\n");
    box.write(".specify/workflows/steps/old/step.yml", "step: {type_key: old}\n");

    assertThat(findings(1))
        .containsExactly(
            "error workflow-invalid .specify/workflows/speckit",
            "warning workflow-invalid .specify/workflows/empty",
            "warning step-type-unusable .specify/workflows/ping",
            "warning step-type-unusable .specify/workflows/steps/old");

    box.run("workflow", "disable", "empty").ok();
    assertThat(findings(1)).noneMatch(it -> it.endsWith("empty"));
  }

  @Test
  void aMissingFileIsReportedPreviewedAndPutBack() {
    var before = box.snapshot();
    box.delete(PLAN);

    assertThat(box.refused("doctor").out())
        .isEqualTo(
            """
        error [file-missing] .claude/commands/speckit.plan.md
          this generated file is missing
          remedy: run `specify doctor --fix`
        1 error, 0 warnings.
        """);
    assertThat(box.refused("doctor", "--fix", "--dry-run").out())
        .startsWith("would fix [file-missing] " + PLAN);
    assertThat(box.run("doctor", "--fix").ok().out())
        .isEqualTo("fixed [file-missing] " + PLAN + "\nNo problems found.\n");
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void fixWorksAroundAnEditThatStopsSync() {
    box.edit(PLAN, text -> text + "Mine.\n");
    box.write(".specify/templates/overrides/speckit.plan.md", "New plan.\n");
    box.write(".specify/templates/overrides/speckit.tasks.md", "New tasks.\n");
    assertThat(findings(1))
        .containsExactly("error file-outdated " + TASKS, "warning file-edited " + PLAN);

    box.run("doctor", "--fix").ok();

    assertThat(box.read(TASKS)).contains("New tasks.");
    assertThat(box.read(PLAN)).endsWith("Mine.\n");
    assertThat(findings(0)).containsExactly("warning file-edited " + PLAN);
    box.refused("sync").failsWith(PLAN);
  }

  @Test
  void everyDamagedFileIsListedAndTheRestIsStillMended() {
    box.add(Pack.simple("demo").config("a: 1\n")).ok();
    String plan = box.read(PLAN);
    box.edit(".specify/extensions/.registry", text -> "<<<<<<< HEAD\n" + text);
    box.write(HOOKS, "hooks: 3\n");
    box.write(".specify/feature.json", "{");
    box.write(FOLDER + "/demo-config.yml", "a: [");
    box.write(FOLDER + "/local-config.yml", "- a\n");
    box.delete(PLAN);
    box.path(SCRIPT).toFile().setExecutable(false, false);

    assertThat(box.run("doctor", "--fix").exits(1).out()).contains("remedy: run `specify sync`");

    assertThat(box.read(PLAN)).isEqualTo(plan);
    assertThat(box.path(SCRIPT)).isExecutable();
    assertThat(box.has(DEMO)).isTrue();
    assertThat(findings(1))
        .containsExactly(
            "error state-damaged " + HOOKS,
            "error state-damaged .specify/feature.json",
            "error state-conflicted .specify/extensions/.registry",
            "error config-damaged " + FOLDER + "/demo-config.yml",
            "error config-damaged " + FOLDER + "/local-config.yml");
  }

  @Test
  void aDamagedLedgerIsSavedAndRebuilt() {
    box.write(LEDGER, "{broken");
    box.edit(PLAN, text -> text + "Mine.\n");
    box.delete(TASKS);
    assertThat(findings(1)).containsExactly("error ledger-damaged " + LEDGER);

    assertThat(box.run("doctor", "--fix").ok().out()).contains("saved a copy of " + LEDGER);

    assertThat(box.backupsOf(LEDGER)).containsExactly("{broken");
    assertThat(box.has(TASKS)).isTrue();
    assertThat(findings(0)).containsExactly("warning file-edited " + PLAN);
  }

  @Test
  void anInterruptedChangeIsUndoneOnlyByFix() {
    String plan = box.read(PLAN);
    box.delete(PLAN);
    box.write(".specify/.transaction/0.old", plan);
    box.write(
        ".specify/.transaction/journal.json",
        "{\"version\": 1, \"files\": [{\"path\": \"" + PLAN + "\", \"existed\": true}]}");
    assertThat(findings(1)).containsExactly("error change-interrupted .specify/.transaction");

    assertThat(box.run("doctor", "--fix").ok().out()).contains("fixed [change-interrupted]");
    assertThat(box.read(PLAN)).isEqualTo(plan);
  }

  @Test
  void aDamagedJournalHidesNothingAndIsLeftAlone() {
    box.write(".specify/.transaction/journal.json", "{");
    box.path(SCRIPT).toFile().setExecutable(false, false);

    assertThat(findings(1))
        .containsExactly(
            "error journal-damaged .specify/.transaction/journal.json",
            "error script-not-executable " + SCRIPT);
    assertThat(box.refused("doctor", "--fix").out())
        .contains("out of the project, then run `specify doctor --fix`");
  }

  @Test
  void aNewerProjectIsNotRewritten() {
    box.edit(LOCK, text -> text.replace("\"lock_version\": 1", "\"lock_version\": 99"));
    box.delete(PLAN);

    assertThat(box.refused("doctor", "--fix").out()).contains("[state-too-new] " + LOCK);
  }

  @Test
  void scriptsAreMendedWithTheirEdits() {
    String own = FOLDER + "/scripts/go.sh";
    box.add(Pack.simple("demo").file("scripts/go.sh", "#!/bin/sh\necho go\n")).ok();
    box.path(own).toFile().setExecutable(false, false);
    box.edit(SCRIPT, text -> (text + "# mine\n").replace("\n", "\r\n"));
    assertThat(findings(1))
        .containsExactly(
            "error script-not-executable " + own,
            "error script-crlf " + SCRIPT,
            "warning file-edited " + SCRIPT);

    box.run("doctor", "--fix").ok();

    assertThat(box.exec(box.path(own)).ok().out()).isEqualTo("go\n");
    assertThat(box.read(SCRIPT)).endsWith("# mine\n").doesNotContain("\r");
  }

  @Test
  void aLostPackageKeepsItsCommandsUntilItIsRestored() {
    box.add(Pack.simple("demo")).ok();
    box.delete(FOLDER);
    assertThat(findings(1))
        .containsExactly("error package-missing " + FOLDER, "warning file-left-over " + DEMO);
    box.delete(PLAN);

    assertThat(box.run("doctor", "--fix").exits(1).out()).contains("specify sync --frozen");

    assertThat(box.has(DEMO) && box.has(PLAN)).isTrue();
    box.run("sync", "--frozen").ok();
    assertThat(findings(0)).isEmpty();
  }

  @Test
  void aBrokenPackageOfUnknownOriginIsAWarning() {
    String lock = box.read(LOCK);
    box.add(Pack.simple("demo")).ok();
    box.write(LOCK, lock);
    box.write(FOLDER + "/extension.yml", "extension: {}\n");

    assertThat(findings(0)).contains("warning package-invalid " + FOLDER);
  }

  @Test
  void toolsAreLookedForButNeverRun() {
    box.add(
            Pack.simple("demo")
                .tweak(
                    text ->
                        text.replace(
                            "requires:\n",
                            "requires:\n  tools: [here>=2, absent, {name: gone}, {name: extra, required: false}]\n")))
        .ok();
    box.write("bin/here", "#!/bin/sh\n: > " + box.path("ran") + "\n");
    box.path("bin/here").toFile().setExecutable(true);

    String out = box.variable("PATH", box.path("bin").toString()).run("doctor").ok().out();

    assertThat(out).contains("requires `absent`", "requires `gone`", "0 errors, 2 warnings.");
    assertThat(box.has("ran")).isFalse();
  }

  @Test
  void aHookMayNameTheUsersOwnCommandButNotAMissingOne() {
    box.write(".claude/commands/mine.md", "Mine.\n");
    box.write(
        HOOKS,
        "hooks:\n  after_plan:\n  - command: mine\n  - command: nowhere\n  - {command: unused, enabled: false}\n");
    box.run("sync").ok();

    assertThat(box.run("doctor").ok().out())
        .contains("[hook-command-missing]", "runs `nowhere`", "0 errors, 1 warning.");
  }

  @Test
  void aNumberUsedTwiceIsAWarningButASharedDateIsNot() {
    for (String name :
        List.of("001-a", "001-b", "002-c", "20260101-101010-d", "20260101-111111-e")) {
      box.write("specs/" + name + "/spec.md", "# Spec\n");
    }

    assertThat(findings(0)).containsExactly("warning feature-number-reused specs/001-b");
  }

  @Test
  void aKeptFileIsOneWarning() {
    box.edit(PLAN, text -> text + "Mine.\n");
    box.edit(
        LEDGER, text -> text.replace("\"files\"", "\"kept_files\": [\"" + PLAN + "\"], \"files\""));

    assertThat(findings(0)).containsExactly("warning file-kept " + PLAN);
  }

  @Test
  void aSpecKitProjectIsNotAdoptedByFix() {
    box.delete(LOCK);
    box.delete(PLAN);
    assertThat(findings(0)).containsExactly("warning not-adopted " + LOCK);
    var before = box.snapshot();

    assertThat(box.run("doctor", "--fix").ok().out()).contains("remedy: run `specify upgrade`");
    assertThat(box.snapshot()).isEqualTo(before);
  }

  /** Also holds the doctor to writing nothing, and to a remedy for everything. */
  private List<String> findings(int exit) {
    var before = box.snapshot();
    List<String> lines = new ArrayList<>();
    for (JsonNode it : box.run("doctor", "--json").exits(exit).json().get("findings")) {
      assertThat(it.get("remedy").asText()).isNotBlank();
      lines.add(
          it.get("severity").asText()
              + " "
              + it.get("code").asText()
              + " "
              + it.get("path").asText());
    }
    assertThat(box.snapshot()).isEqualTo(before);
    return lines;
  }
}
