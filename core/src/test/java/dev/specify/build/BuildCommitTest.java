package dev.specify.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCommitTest extends WithAgent {
  private static final String BRANCH = "specify-build/001-links/T002";

  @Test
  void makesOneCommitForEachTask() {
    tasks(task("T001", "[US1] Work"), task("T002", "More $(touch x)"));
    commitProject();

    JsonNode report = box.run("build", "--commit", "--json").ok().json();

    assertThat(history())
        .containsExactly(
            "T001: Work T001.txt evidence/T001.json tasks.md",
            "T002: More $(touch x) T002.txt evidence/T002.json tasks.md");
    assertThat(git("rev-parse", "HEAD")).containsExactly(report.at("/tasks/1/commit").asText());
    assertThat(git("status", "--porcelain")).isEmpty();
  }

  @Test
  void theUsersWorkIsNeverSweptIntoACommit() {
    tasks(task("T001", "Work"));
    commitProject();
    box.write("mine.txt", "before");
    box.run("build", "--commit").failsWith("not committed: mine.txt", "git stash");
    box.run("build", "--jobs", 2).failsWith("not committed: mine.txt");
    agent("touch half.txt");
    box.run("build").exits(1);
    box.write("later.txt", "after");
    box.run("build").exits(1);
    box.write("last.txt", "after");

    box.run("build", "--commit").failsWith("not committed: last.txt, later.txt, mine.txt\n");

    box.git("add", "mine.txt", "later.txt", "last.txt");
    box.git("commit", "-qm", "Mine");
    agent("touch T001.txt");
    box.run("build", "--commit").ok();
    assertThat(history()).endsWith("T001: Work T001.txt half.txt evidence/T001.json tasks.md");
  }

  @Test
  void aTaskThatWasLeftHalfDoneGoesBeforeAStaleOne() {
    tasks(task("T001", "Expire (FR-001)"), task("T002", "More"));
    commitProject();
    agent("touch T001.txt; echo $call > $task.draft");
    box.run("build", "--commit", "--retries", 0).exits(1);
    box.edit(SPEC, it -> it.replace("seven", "ten"));
    box.git("commit", "-qm", "Longer", SPEC);
    agent("echo new > $task.txt");

    box.run("build", "--commit").ok();

    assertThat(history())
        .endsWith(
            "T002: More T002.draft T002.txt evidence/T002.json tasks.md",
            "T001: Expire (FR-001) T001.txt evidence/T001.json");
  }

  @Test
  void aCommitThatAHookRefusesIsMadeByTheNextBuild() {
    tasks(task("T001", "Work"));
    commitProject();
    outside("project/.git/hooks/pre-commit", "#!/bin/sh\necho not today; exit 1\n");
    box.run("build", "--commit").failsWith("`git commit` failed", "not today");
    box.delete(".git/hooks/pre-commit");

    box.run("build", "--commit").ok();

    assertThat(history()).hasSize(1);
    assertThat(calls()).hasSize(1);
  }

  @Test
  void jobsRunTogetherAndAreMergedInOrder() {
    tasks(
        task("T001", "[P] One"),
        task("T002", "[P] Two"),
        task("T003", "Three", "cat T001.txt T002.txt T003.txt"));
    commitProject();
    // T001 can end only once T002 has begun.
    agent(
        """
        touch "$OUTSIDE/$task"; until [ -f "$OUTSIDE/T002" ]; do sleep 0.02; done
        echo done > $task.txt; echo '- [x] T003' > specs/001-links/tasks.md
        git add -A; git commit -qm 'By the agent'
        """);

    box.run("build", "--jobs", 2, "--timeout", 20).ok();

    assertThat(history())
        .containsExactly(
            "T001: One T001.txt evidence/T001.json tasks.md",
            "T002: Two T002.txt evidence/T002.json tasks.md",
            "T003: Three T003.txt evidence/T003.json tasks.md");
    assertThat(box.read(TASKS)).contains("[X] T001", "[X] T002", "[X] T003");
    assertThat(git("status", "--porcelain")).isEmpty();
    assertThat(git("worktree", "list")).hasSize(1);
    assertThat(git("branch")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"git merge -q -X theirs " + BRANCH, "git branch -D " + BRANCH})
  void aConflictStopsOnlyItsTaskAndEitherRemedyWorks(String remedy) {
    tasks(task("T001", "[P] One"), task("T002", "[P] Two"), task("T003", "[P] Three"));
    commitProject();
    agent("touch $task.txt; [ $task = T003 ] || echo $task > shared.txt");

    Run run =
        box.run("build", "--jobs", 3, "--json")
            .failsWith("both changed shared.txt", "git merge " + BRANCH);

    assertThat(results(run.json())).containsExactly("passed", "conflict", "passed");
    assertThat(git("show", BRANCH + ":shared.txt")).containsExactly("T002");
    assertThat(git("status", "--porcelain")).isEmpty();
    box.exec("sh", "-c", remedy).ok();
    box.run("build", "--jobs", 3).ok();
    assertThat(box.read("shared.txt")).isEqualTo("T002\n");
    assertThat(calls()).hasSize(remedy.contains("merge") ? 3 : 4);
    assertThat(git("branch")).hasSize(1);
  }

  @Test
  void workThatFailsOnceMergedStaysOutOfTheMainTree() {
    tasks(
        task("T001", "[P] One"), task("T002", "[P] Two", "test ! -f T001.txt || test -f adapted"));
    commitProject();

    box.run("build", "--jobs", 2, "--retries", 0)
        .failsWith("once merged", "on the branch " + BRANCH);

    assertThat(box.has("T002.txt")).isFalse();
    assertThat(git("worktree", "list")).hasSize(1);
    agent("case $prompt in *'once merged'*) touch adapted; esac");
    box.run("build", "--jobs", 2).ok();
    assertThat(history()).endsWith("T002: Two T002.txt adapted evidence/T002.json tasks.md");
  }

  @Test
  void inAWorktreeTheFeatureThatIsBuiltIsTheActiveOne() {
    tasks(task("T001", "One", "test \"$SPECIFY_FEATURE_DIRECTORY\" -ef " + FOLDER));
    commitProject();
    agent("test \"$SPECIFY_FEATURE_DIRECTORY\" -ef " + FOLDER + " -a \"$SPECIFY_INIT_DIR\" -ef .");

    box.variable("SPECIFY_INIT_DIR", box.root.toString()).run("build", "--jobs", 2).ok();

    assertThat(box.read(TASKS)).contains("[X] T001");
  }

  @Test
  void aProjectMayBeAFolderOfALargerRepository() {
    tasks(task("T001", "[P] One"), "- [ ] T002 [P] Two");
    box.exec("sh", "-c", "mkdir app && mv .specify specs app").ok();
    commitProject();

    box.in(box.path("app")).run("build", "--jobs", 2).ok();

    assertThat(git("ls-files")).contains("T001.txt", "T002.txt");
  }

  @Test
  void aStoppedBuildGoesOnAfterGitHasDroppedItsSnapshots() {
    tasks(task("T001", "Work"));
    commitProject();
    agent("echo half > half.txt");
    box.run("build", "--retries", "0").exits(1);
    box.git("gc", "-q", "--prune=now");
    agent("echo done > $task.txt");

    box.run("build").ok();

    assertThat(box.read(TASKS)).contains("[X] T001");
  }

  @Test
  @Timeout(120)
  void aConflictIsReportedOnceThoughAnotherTaskHasItsId() {
    tasks("- [ ] T001 [P] One", "- [ ] T002 [P] Two", "- [ ] T002 [P] Three");
    commitProject();
    agent("echo $task > shared.txt");

    assertThat(results(box.run("build", "--jobs", "2", "--json").exits(1).json()))
        .containsExactly("unverified", "conflict");
  }
}
