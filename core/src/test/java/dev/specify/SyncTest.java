package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncTest {
  private static final String PLAN = ".claude/commands/speckit.plan.md";
  private static final String RUN = ".claude/commands/speckit.demo.run.md";

  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude");
  }

  @Test
  void checkListsWhatDiffersAndSyncMendsIt() {
    Map<String, String> sound = box.snapshot();
    box.delete(PLAN);
    box.path(".specify/scripts/bash/setup-plan.sh").toFile().setExecutable(false, false);

    assertThat(box.refused("sync", "--check").out())
        .isEqualTo("missing   " + PLAN + "\noutdated  .specify/scripts/bash/setup-plan.sh\n");
    assertThat(box.run("sync", "--dry-run").ok().out()).contains("would create " + PLAN);
    assertThat(box.has(PLAN)).isFalse();
    box.run("sync").ok();

    assertThat(box.snapshot()).isEqualTo(sound);
  }

  @Test
  void anEditIsLeftAloneWhileItsGeneratedTextStaysTheSame() {
    String generated = box.read(PLAN);
    box.edit(PLAN, text -> text + "Mine.\n");

    box.add(Pack.simple("demo")).ok();
    assertThat(box.run("sync").ok().out()).contains("kept your edit of " + PLAN);
    assertThat(box.refused("sync", "--check").out()).isEqualTo("edited  " + PLAN + "\n");
    assertThat(box.read(PLAN)).endsWith("Mine.\n");

    box.run("sync", "--force").ok();
    assertThat(box.read(PLAN)).isEqualTo(generated);
    assertThat(box.backupsOf(PLAN)).containsExactly(generated + "Mine.\n");
  }

  @Test
  void anEditIsMergedWithChangesElsewhereInTheFileAgainAndAgain() {
    box.edit(PLAN, text -> text.replace("## Steps", "## Steps, our way"));
    String edited = box.read(PLAN);

    assertThat(box.add(Pack.simple("demo").hook("after_plan", "")).ok().out())
        .contains("Your edit of " + PLAN + " was merged");
    assertThat(box.read(PLAN)).contains("## Steps, our way", "/speckit.demo.run");

    box.run("extension", "remove", "demo", "--yes").ok();
    assertThat(box.read(PLAN)).isEqualTo(edited);
  }

  @Test
  void aConflictStopsTheCommandUntilItIsForced() {
    box.edit(PLAN, text -> text.replace("Phase 0", "Phase zero"));
    String edited = box.read(PLAN);

    box.refused("preset", "add", "lean").failsWith(PLAN, "overrides", "--force");
    box.refused("preset", "add", "lean", "--dry-run").failsWith(PLAN);
    Run forced = box.run("preset", "add", "lean", "--force").ok();

    assertThat(box.read(forced.out().replaceAll("(?s).* is saved as (\\S+).*", "$1")))
        .isEqualTo(edited);
  }

  @Test
  void anEditedFileIsNotDeletedWithoutACopy() {
    box.add(Pack.simple("demo")).ok();
    box.write(RUN, "Mine");

    box.refused("extension", "disable", "demo").failsWith(RUN, "would be deleted");
    box.refused("extension", "remove", "demo", "--yes").failsWith(RUN);
    box.run("extension", "remove", "demo", "--force").ok();

    assertThat(box.has(RUN)).isFalse();
    assertThat(box.backupsOf(RUN)).containsExactly("Mine");
  }

  @Test
  void aFileThatTheUserWroteIsNeverOverwritten() {
    box.write(RUN, "Mine");

    box.refused("extension", "add", Pack.simple("demo").folderIn(box.base))
        .failsWith(RUN, "did not write it");
  }

  @Test
  void overridesAndPinnedCommandsAreSources() {
    box.write(
        ".specify/templates/overrides/speckit.plan.md",
        "---\nstrategy: append\n---\nUse our ADR format.\n");
    box.write(".specify/templates/overrides/speckit.ours.md", "Our own command.\n");
    box.edit(".specify/templates/commands/tasks.md", text -> text + "Pinned edit.\n");

    box.run("sync").ok();

    assertThat(box.read(PLAN)).contains("setup-plan.sh").endsWith("Use our ADR format.\n");
    assertThat(box.read(".claude/commands/speckit.ours.md")).contains("Our own command.");
    assertThat(box.read(".claude/commands/speckit.tasks.md")).contains("Pinned edit.");
    box.run("sync", "--check").ok();
  }

  @Test
  void aCloneWithWindowsLineEndsHasNoEditsAndItsScriptsRun() {
    box.add(Pack.simple("demo").hook("after_plan", "").config("a: 1\n")).ok();
    box.write(".specify/extensions/demo/local-config.yml", "secret: 1\n");
    box.git("init", "-q");
    box.git("add", "-A");
    box.git("commit", "-qm", "Start");
    assertThat(box.git("ls-files").out())
        .contains("specify.lock")
        .doesNotContain("/.lock", "local-config");
    box.git("clone", "-q", "-c", "core.autocrlf=true", ".", "../clone");
    assertThat(box.read("../clone/" + PLAN)).contains("\r\n");

    box.in(box.base.resolve("clone")).run("sync", "--check").ok();
    assertThat(box.has("../clone/.specify/.lock")).isFalse();
    box.exec(
            box.path("../clone/.specify/scripts/bash/create-new-feature.sh"),
            "--json",
            "photo albums")
        .ok();
    assertThat(box.run("integration", "status", "--json").ok().json().get("status").asText())
        .isEqualTo("ok");
    assertThat(box.run("integration", "upgrade", "claude").ok().out())
        .contains("Nothing to change")
        .doesNotContain("edit");
    box.run("extension", "remove", "demo", "--yes").ok();
    assertThat(box.has("../clone/.specify/backups")).isFalse();
  }

  @Test
  void theProjectCanBeNamedByAVariable() {
    box.in(box.home)
        .variable("SPECIFY_INIT_DIR", box.root.toString())
        .run("extension", "add", "bug")
        .ok();

    assertThat(box.has(".specify/extensions/bug")).isTrue();
    box.variable("SPECIFY_INIT_DIR", box.home.toString()).run("sync").failsWith("SPECIFY_INIT_DIR");
  }

  @Test
  void theIgnoreFileMayHaveTheUsersLinesToo() {
    box.edit(".specify/.gitignore", text -> text + "scratch/\n");
    box.run("sync", "--check").ok();

    box.edit(".specify/.gitignore", text -> text.replace("/backups/\n", ""));
    box.run("sync").ok();

    assertThat(box.read(".specify/.gitignore")).endsWith("scratch/\n/backups/\n");
  }

  @Test
  void aPrivateFileStaysPrivateWhenItIsRewritten() throws IOException {
    Files.setPosixFilePermissions(box.path(PLAN), PosixFilePermissions.fromString("rw-------"));

    box.run("preset", "add", "lean").ok();

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(box.path(PLAN))))
        .isEqualTo("rw-------");
  }
}
