package dev.specify.bundled;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lifecycle extension's script, in a repository with a feature branch. */
class LifecycleTest {
  private static final String SCRIPT = ".specify/extensions/lifecycle/scripts/bash/lifecycle.sh";
  private static final String FEATURE = "specs/001-greet";

  private Sandbox project;

  @BeforeEach
  void startFeature(@TempDir Path folder) {
    project = Sandbox.project(folder, "claude", "--script", "ps");
    project.run("extension", "add", "--dev", Repository.ROOT.resolve("extensions/lifecycle")).ok();
    project.write("app.sh", "echo hi\n");
    project.write(".gitignore", "*.log\n");
    project.git("init", "-q", "-b", "main");
    commit("Start");
    project.git("checkout", "-q", "-b", "001-greet");
    project.write(FEATURE + "/spec.md", "# Greet\n\n- **FR-001**: It MUST greet by name.\n");
    project.write("app.sh", "echo hi \"$1\"\n");
    commit("Greet by name");
  }

  @Test
  void everyFilledReportGivesItsVerdictAndPassesLint() {
    finish("critique", "RETHINK");
    finish("review", "APPROVED WITH CONDITIONS");
    finish("qa", "ALL PASSED");
    assertThat(start("ship")).matches(FEATURE + "/releases/ship-\\d{8}-\\d{6}\\.md");
    assertThat(project.read(start("retro"))).contains("# Retrospective");

    assertThat(status().get("verdicts").findValuesAsText("verdict"))
        .containsExactlyInAnyOrder("RETHINK", "APPROVED WITH CONDITIONS", "ALL PASSED");
    assertThat(status().get("blockers").toString()).contains("critiques/critique-", "RETHINK");
    project.run("lint", "--strict").ok();
  }

  @Test
  void anUnfilledReportHasNoVerdictWhateverItsTemplateSays() {
    project.write(
        ".specify/templates/overrides/lifecycle-qa-template.md",
        "---\nverdict: ALL PASSED\n---\n# Our QA\n");
    start("critique");
    start("review");
    assertThat(project.read(start("qa"))).contains("# Our QA");

    assertThat(status().get("verdicts")).isEmpty();
    assertThat(states()).startsWith("confirm unfinished", "confirm unfinished");
  }

  @Test
  void aNewReportSortsLastAndOverwritesNothing() {
    String future = FEATURE + "/critiques/critique-20991231-235959_7.md";
    project.write(future, "---\nverdict: RETHINK\n---\n");
    List<String> names = new ArrayList<>(List.of(future));
    for (int i = 0; i < 3; i++) {
      names.add(finish("critique", "PROCEED"));
    }

    assertThat(names).isSorted().doesNotHaveDuplicates();
    assertThat(project.read(future)).contains("RETHINK");
    assertThat(status().at("/verdicts/critiques/path").asText()).isEqualTo(names.get(3));
    assertThat(json("report", "critique").get("PREVIOUS_REPORT").asText()).endsWith(names.get(3));
  }

  @Test
  void theDiffHasUncommittedWorkAndLeavesTheRepositoryAlone() {
    project.write("staged.txt", "staged\n");
    project.git("add", "staged.txt");
    project.write("new \"$(é)\" *.txt", "untracked\n");
    project.write("logo.bin", "\0\1");
    project.write("debug.log", "ignored\n");
    project.write(".claude/commands/speckit.extra.md", "generated\n");
    Map<String, String> before = project.snapshot();

    JsonNode changes = json("changes");
    assertThat(changes.findValuesAsText("path"))
        .containsExactly("app.sh", "logo.bin", "new \"$(é)\" *.txt", "staged.txt");
    assertThat(changes.get("UNCOMMITTED").asBoolean()).isTrue();
    assertThat(changes.at("/FILES/1/added").isNull()).isTrue();
    assertThat(script("diff").ok().out())
        .contains("-echo hi\n", "+staged", "+untracked")
        .doesNotContain("FR-001");
    assertThat(json("diff", "staged.txt").get("DIFF").asText())
        .contains("+staged")
        .doesNotContain("app.sh");
    json("report", "review", "--dry-run");
    assertThat(project.snapshot()).isEqualTo(before);
  }

  @Test
  void theBaseLeavesOutOtherWorkAndSurvivesTheMerge() {
    project.git("checkout", "-q", "main");
    project.write("other.txt", "other\n");
    commit("Other work");
    project.git("checkout", "-q", "001-greet");
    assertThat(json("changes").findValuesAsText("path")).containsExactly("app.sh");
    assertThat(json("changes", "--base", "HEAD").get("FILES")).isEmpty();
    assertThat(states()).endsWith("confirm behind");

    project.git("rebase", "-q", "main");
    project.git("checkout", "-q", "main");
    project.git("merge", "-q", "001-greet");
    project.variable("SPECIFY_FEATURE", "001-greet");
    assertThat(json("changes").findValuesAsText("path")).containsExactly("app.sh");
    assertThat(states()).endsWith("confirm on-target");
  }

  @Test
  void aReportGoesOutOfDateWithTheCodeAndNotWithACommit() {
    project.write("lib.sh", "one\n");
    finish("review", "APPROVED");
    finish("qa", "ALL PASSED");
    assertThat(states())
        .containsExactly("ready passed", "ready passed", "stop uncommitted", "ready current");

    project.write("CHANGELOG.md", "- Greets\n");
    commit("Finish");
    assertThat(json("preflight").get("RESULT").asText()).isEqualTo("ready");

    project.write("lib.sh", "two\n");
    assertThat(states()).startsWith("confirm out-of-date", "confirm out-of-date");
    commit("Change it again");
    finish("review", "APPROVED");
    assertThat(states()).startsWith("ready passed", "confirm out-of-date");
  }

  @Test
  void theWorstVerdictStopsAndAnyButTheBestNeedsConfirming() {
    assertThat(states()).startsWith("confirm missing", "confirm missing");
    String review = finish("review", "\"Changes Required\" # see F1");
    Sandbox.write(
        project.path(review), project.read(review).replace("\n", "\r\n").getBytes(UTF_16));
    finish("qa", "NOT RUN");
    assertThat(states()).startsWith("stop failed", "confirm reservations");

    project.write("app.sh", "echo mended\n");
    commit("Mend");
    start("review");
    assertThat(json("preflight").get("RESULT").asText()).isEqualTo("stop");
  }

  @Test
  void aBranchWhoseWorkIsAllUncommittedLacksOnlyACommit() {
    project.git("reset", "-q", "main");
    assertThat(states()).endsWith("stop uncommitted", "ready current");
    project.git("checkout", "app.sh");
    assertThat(states()).endsWith("ready clean", "stop nothing-new");
  }

  @Test
  void aWorktreeOfACloneIsComparedWithTheRemotesDefaultBranch() {
    Path clone = project.base.resolve("clone");
    Path worktree = project.base.resolve("work tree");
    project.git("checkout", "-q", "main");
    project.git("branch", "-m", "stable");
    project.git("clone", "-q", ".", clone.toString());
    project.in(clone).git("worktree", "add", "-q", worktree.toString(), "001-greet");
    project.in(worktree);

    assertThat(json("changes").findValuesAsText("path")).containsExactly("app.sh");
    assertThat(json("report", "qa").get("REPORT").asText()).startsWith(worktree.toString());
    JsonNode preflight = json("preflight");
    assertThat(preflight.get("TARGET").asText()).isEqualTo("stable");
    assertThat(preflight.get("REMOTE").asText()).isEqualTo("origin");
    assertThat(states()).endsWith("ready clean", "ready current");
  }

  @Test
  void figuresCountCommitsReworkAndVerdicts() {
    finish("review", "CHANGES REQUIRED");
    project.write("app.sh", "set -u\necho hi \"$1\"\n");
    commit("Require a name");
    finish("review", "APPROVED");

    JsonNode figures = json("figures");
    assertThat(
            Stream.of("COMMITS", "SPEC_COMMITS", "FILES_CHANGED", "LINES_ADDED", "LINES_REMOVED"))
        .map(key -> figures.get(key).asInt())
        .containsExactly(2, 1, 1, 2, 1);
    assertThat(figures.get("REWORKED")).hasToString("[{\"path\":\"app.sh\",\"commits\":2}]");
    assertThat(figures.findValuesAsText("verdict")).containsExactly("CHANGES REQUIRED", "APPROVED");
  }

  @Test
  void itWorksWithoutGitBeforeTheFirstCommitAndBelowTheRepositorysTop() {
    project.delete(".git");
    project.variable("SPECIFY_FEATURE", "001-greet");
    finish("review", "APPROVED");
    assertThat(json("figures").findValuesAsText("verdict")).containsExactly("APPROVED");
    script("changes").failsWith("not in a git repository");

    project.git("init", "-q", "-b", "main", project.base.toString());
    Sandbox.write(project.base.resolve("neighbour.txt"), new byte[] {'x'});
    assertThat(json("changes").findValuesAsText("path")).containsExactly(".gitignore", "app.sh");
    assertThat(json("figures").get("COMMITS").asInt()).isZero();
    assertThat(states())
        .containsExactly(
            "confirm unknown-code", "confirm missing", "stop uncommitted", "stop empty");
    commit("Everything");
    assertThat(json("figures").get("FILES_CHANGED").asInt()).isEqualTo(2);
  }

  @Test
  void badInputIsRefusedAndNothingIsWrittenThroughALink() throws IOException {
    script("report", "audit").failsWith("audit", "critique, review");
    script("changes", "--base", "nowhere").failsWith("nowhere");
    script("changes", "--base").failsWith("--base needs");
    script("preflight", "main").failsWith("unexpected argument 'main'");

    Files.createSymbolicLink(project.path(FEATURE + "/qa"), project.home);
    script("report", "qa").failsWith("is a link");
    Files.createSymbolicLink(project.path("specs/002-away"), project.home);
    project.variable("SPECIFY_FEATURE", "002-away");
    script("report", "review").failsWith("outside the project");
    assertThat(project.home.resolve("reviews")).doesNotExist();
  }

  private void commit(String message) {
    project.git("add", "-A");
    project.git("commit", "-q", "-m", message);
  }

  private Run script(String... arguments) {
    return project.exec(Stream.concat(Stream.of("bash", SCRIPT), Stream.of(arguments)).toArray());
  }

  private JsonNode json(String... arguments) {
    Run run =
        script(Stream.concat(Stream.of("--json"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(run.ok().err()).isEmpty();
    return run.json();
  }

  private String start(String kind) {
    return project.root.relativize(Path.of(json("report", kind).get("REPORT").asText())).toString();
  }

  private String finish(String kind, String verdict) {
    String report = start(kind);
    project.edit(
        report,
        text -> text.replaceAll("\\[[^]]*]", "Seen").replace("verdict:", "verdict: " + verdict));
    return report;
  }

  private JsonNode status() {
    return project.run("status", "--json").ok().json().at("/features/0");
  }

  /** Of the review, the QA, the tree and the branch. */
  private List<String> states() {
    List<String> states = new ArrayList<>();
    for (JsonNode check : json("preflight").get("CHECKS")) {
      states.add(check.get("result").asText() + " " + check.get("state").asText());
    }
    return states;
  }
}
