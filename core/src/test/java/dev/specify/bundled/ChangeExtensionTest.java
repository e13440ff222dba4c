package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeExtensionTest {
  private static final String SCRIPTS = ".specify/extensions/change/scripts/bash/";

  @TempDir Path temporary;

  @Test
  void eachKindIsEmptyUntilFilledInAndThenCleanAndAtItsStage() {
    Sandbox box = project();
    box.write(".specify/lint.yml", "version: 1\nrules: {ears-form: error, vague-word: error}\n");
    for (String kind :
        List.of("bugfix", "hotfix", "enhance", "modify", "refactor", "deprecate", "cleanup")) {
      JsonNode made = open(box, kind, "--short-name", "the-" + kind).ok().json();
      String id = made.get("BRANCH_NAME").asText();
      assertThat(box.snapshot("specs/" + id)).containsOnlyKeys("/", "tasks.md");
      assertThat(standing(box, id)).isEqualTo("empty /speckit." + kind);
      assertThat(box.run("task", "next", "--json").ok().json().get("ready")).isEmpty();

      box.edit(made.get("CHANGE_FILE").asText(), ChangeExtensionTest::filled);
      if (kind.equals("cleanup")) {
        assertThat(box.run("status", id).out()).contains("planned", "blocked: 1 open question");
        box.edit(
            made.get("CHANGE_FILE").asText(),
            it -> it.replaceFirst("\\[NEEDS.*", "Row 1.") + "\n- [ ] T001 Delete row 1\n");
      }
      assertThat(standing(box, id)).isEqualTo("tasked /speckit." + kind);
      assertThat(box.run("task", "next").ok().out()).contains("T001").doesNotContain("T002");
    }
    box.run("lint", "--strict").ok();
  }

  @Test
  void anAsIsSpecIsDoneOnceWrittenAndALargeChangeIsAnOrdinaryFeature() {
    Sandbox box = project();
    open(box, "baseline", "--short-name", "orders").ok();
    assertThat(standing(box, "001")).isEqualTo("empty /speckit.baseline");
    box.edit("specs/001-orders/spec.md", ChangeExtensionTest::filled);
    assertThat(standing(box, "001")).isEqualTo("done null");
    box.run("lint", "--strict").ok();

    open(box, "feature", "--short-name", "refunds").ok();
    assertThat(box.read("specs/002-refunds/spec.md"))
        .isEqualTo(box.read(".specify/templates/spec-template.md"));
  }

  @Test
  void aRegressionTestIsTickedOnlyWhenItFailsOnTheBug() {
    Sandbox box = project();
    open(box, "bugfix", "--short-name", "sum").ok();
    box.edit(
        "specs/001-sum/tasks.md",
        it ->
            filled(
                it.replace("[WHAT THE FAILURE SAYS]", "got -1")
                    .replaceAll("\\[HOW TO RUN[^]]*]", "sh test.sh")));
    box.write("sum.sh", "echo $(($1 - $2))\n");

    box.write("test.sh", "exit 0\n");
    box.run("task", "done", "T001").failsWith("the test passes");
    box.write("test.sh", "if then\n");
    box.run("task", "done", "T001").failsWith("does not say 'got -1'");
    box.write("test.sh", "n=$(sh sum.sh 1 2); echo \"got $n\"; [ \"$n\" = 3 ]\n");
    box.run("task", "done", "T001").ok();
    box.run("task", "done", "T002").exits(1);
    box.write("sum.sh", "echo $(($1 + $2))\n");
    box.run("task", "done", "T002").ok();
    assertThat(standing(box, "001")).isEqualTo("done null");

    box.edit("specs/001-sum/tasks.md", it -> it.replace("system MUST", "system MUST always"));
    assertThat(box.run("status").out()).contains("stale: T002").doesNotContain("T001");
    box.exec("bash", SCRIPTS + "expect-failure.sh", "found", "no-such-test")
        .failsWith("could not be run");
  }

  @Test
  void aDeprecationWaitsForApproval() {
    Sandbox box = project();
    open(box, "deprecate", "--short-name", "fax").ok();
    box.edit(
        "specs/001-fax/tasks.md",
        it -> filled(it.replace("[WHERE THIS FOLDER IS]", "specs/001-fax")));
    box.run("task", "done", "T002").exits(1);
    box.edit(
        "specs/001-fax/tasks.md",
        it -> it.replace("## Requirements", "Approved: disable\n\n## Requirements"));
    box.run("task", "done", "T002").ok();
    box.run("task", "done", "T004").exits(1);
  }

  @Test
  void inAWorktreeItTakesTheBranchsNumberAndAnOverriddenTemplate() {
    Sandbox box = project();
    box.write(".specify/templates/overrides/change-enhance-template.md", "# Ours $HOME %s\n");
    box.git("init", "-q");
    box.git("add", "-A");
    box.git("commit", "-qm", "Start");
    Path tree = box.base.resolve("a \"tree\"");
    box.git("worktree", "add", "-qb", "007-flag", tree.toString());

    JsonNode made =
        open(box.in(tree), "enhance", "--short-name", "flag", "--number", "007").ok().json();

    Path file = tree.resolve("specs/007-flag/tasks.md");
    assertThat(made.get("CHANGE_FILE").asText()).isEqualTo(file.toString());
    assertThat(file)
        .hasContent("---\nstandalone: true\ncommand: speckit.enhance\n---\n\n# Ours $HOME %s\n");
    assertThat(box.has("specs/007-flag")).isFalse();
    assertThat(open(box.in(box.root), "bugfix", "--short-name", "x").ok().out()).contains("008-x");
  }

  @Test
  void badInputAndADryRunWriteNothingAndAPinnedChangeIsKept() {
    Sandbox box = project();
    Map<String, String> before = box.snapshot();
    open(box, "rewrite", "--short-name", "x").failsWith("no kind of change", "bugfix");
    open(box, "bugfix").failsWith("--short-name");
    open(box, "bugfix", "--short-name", "x", "--number", "many").exits(1);
    assertThat(open(box, "bugfix", "--short-name", "x", "--dry-run").ok().json().has("DRY_RUN"))
        .isTrue();
    assertThat(box.snapshot()).isEqualTo(before);

    box.write("specs/001-mine/tasks.md", "mine");
    box.variable("SPECIFY_FEATURE_DIRECTORY", "specs/001-mine");
    assertThat(open(box, "bugfix", "--short-name", "x").ok().out()).contains("002-x");
    assertThat(box.read("specs/001-mine/tasks.md")).isEqualTo("mine");
  }

  @Test
  void itWorksFromASubfolderOfAProjectWithPythonScripts() {
    Sandbox box = project("--script", "py");
    box.in(box.path(".specify"));

    box.exec("bash", "../" + SCRIPTS + "new-change.sh", "bugfix", "--short-name", "sum").ok();

    assertThat(standing(box, "001")).isEqualTo("empty /speckit.bugfix");
  }

  private Sandbox project(String... options) {
    Sandbox box = Sandbox.project(temporary, "claude", options);
    box.run("extension", "add", "--dev", Repository.ROOT.resolve("extensions/change")).ok();
    return box;
  }

  private static Run open(Sandbox box, String... arguments) {
    return box.exec(
        Stream.concat(Stream.of("bash", SCRIPTS + "new-change.sh", "--json"), Stream.of(arguments))
            .toArray());
  }

  private static String standing(Sandbox box, String id) {
    JsonNode feature = box.run("status", id, "--json").ok().json().at("/features/0");
    return feature.get("stage").asText() + " " + feature.get("next").asText();
  }

  private static String filled(String template) {
    return template.replaceAll("\\[[A-Z][A-Z ,:']+]", "something");
  }
}
