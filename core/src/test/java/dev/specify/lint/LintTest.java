package dev.specify.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Json;
import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.testing.Pack;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LintTest {
  private static final String SPEC = "specs/001-notes/spec.md";
  private static final String TASKS = "specs/001-notes/tasks.md";

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
    box.write(
        SPEC,
        """
        # Notes
        ### User Story 1 - Keep a note (Priority: P1)
        ## Requirements
        - **FR-001**: When a note is closed, the editor shall save it.
        - **FR-002**: Search is fast.
        """);
  }

  @Test
  void certainMistakesAreErrors() {
    box.write(
        TASKS,
        """
        - [ ] T001 Store (depends on T002)
        - [ ] T002 Index (depends on T001)
        - [ ] T003 Search (depends on T099)
        - [ ] T003 Export, see [[007-export]] and [[001#FR-009]]
        """);
    assertThat(box.run("lint").exits(1).out())
        .isEqualTo(
            """
        specs/001-notes/tasks.md:1: error: T001 waits for itself: T001 -> T002 -> T001 [dependency-cycle]
          hint: remove one of these dependencies
        specs/001-notes/tasks.md:3: error: T003 depends on T099, which is not a task here [unknown-dependency]
          hint: correct the id, or link to another feature's task as [[feature#T099]]
        specs/001-notes/tasks.md:4: error: [[007-export]] names no feature or note [broken-link]
          hint: correct the name, or put it in backticks if it is no link
        specs/001-notes/tasks.md:4: error: [[001#FR-009]]: there is no FR-009 in specs/001-notes [broken-link]
          hint: name an id or a heading that is there
        specs/001-notes/tasks.md:4: error: T003 is already defined on line 3 [duplicate-id]
          hint: give one of them an unused id
        5 errors and 0 warnings in 1 feature.
        """);
  }

  @Test
  void aDependencyOrdersParallelTasksHoweverItsIdIsPadded() {
    box.write(
        "specs/001-a/tasks.md",
        "# Tasks\n\n- [ ] T003 [P] Edit src/a.py\n- [ ] T004 [P] Edit src/a.py (depends on T3)\n");
    assertThat(box.run("lint", "001-a", "--json").ok().json().get("findings")).isEmpty();
  }

  @Test
  void aRequirementIsDefinedOnceButMayBeDiscussed() {
    box.edit(
        SPEC,
        it -> it + "- **FR-002**: Notes sync.\n## Clarifications\n- **FR-001**: Drafts too.\n");
    assertThat(found()).containsExactly("error duplicate-id 6");
  }

  @Test
  void whatHasAnInnocentReadingIsNoError() {
    box.write(
        TASKS,
        """
        ## Phase 1
        - [x] T001 Add a [[bin]] table, as [[1]] and [[Wiki-Page]] say; T002 depends on T001
        - [ ] T002 Rerun after T020 (depends on T001)
        - [ ] T003a Port it (depends on T050 of the importer)
        - [ ] T004 Ship (depends on T003)
        ## Summary
        - [x] T001 Table
        ## Resumen
        - [ ] T002 Repetir
        """);
    assertThat(found())
        .containsExactly(
            "warning doubtful-dependency 3",
            "warning doubtful-dependency 4",
            "warning doubtful-id 9");
  }

  @Test
  void warningsFailOnlyWhenStrict() {
    box.edit(
        SPEC,
        it -> it + "### User Story 2 - [Brief Title]\n[NEEDS CLARIFICATION: which devices?]\n");
    box.write("src/here.py", "");
    box.write(
        TASKS,
        """
        - [ ] T001 [P] [US1] Save in src/a.py (FR-009)
        - [ ] T002 [P] Load in src/a.py
        - [x] T003 Write src/gone.py, src/here.py and models/relative.py
        - [x] T004 Delete src/old.py
        """);
    assertThat(found())
        .containsExactlyInAnyOrder(
            "warning unfilled-template 6",
            "warning story-without-tasks 6",
            "warning open-clarification 7",
            "warning unknown-requirement 1",
            "warning parallel-conflict 2",
            "warning missing-file 3");
    box.run("lint").ok();
    box.run("lint", "--strict").exits(1);
  }

  @Test
  void linksReachNotesAndTheirHeadings() {
    box.write(".specify/memory/team/terms.md", "# Terms\n## Key words\n[[009-gone]]\n");
    box.write(TASKS, "[[terms#key-words]] [[#US1]]\n[[terms#other]]\n[[trems]]\n");
    assertThat(found())
        .containsExactly("error broken-link 2", "warning doubtful-link 3", "error broken-link 3");
  }

  @Test
  void aCommentBeatsTheProjectWhichBeatsAPreset() {
    box.write(TASKS, "- [ ] T001 Save (FR-001)\n");
    box.add(
            Pack.preset("strict")
                .layer("template", "extra", "replace", "text")
                .tweak(it -> it + "\nlint:\n  vague-word: error\n  ears-form: error\n"))
        .ok();
    assertThat(found()).containsExactly("error ears-form 5", "error vague-word 5");
    box.write(
        ".specify/lint.yml",
        "version: 1\nrules:\n  ears-form: off\n  uncited-requirement: warning\n");
    assertThat(found()).containsExactly("error vague-word 5", "warning uncited-requirement 5");
    box.run("preset", "disable", "strict").ok();
    assertThat(found()).containsExactly("warning uncited-requirement 5");
    box.edit(
        SPEC,
        it ->
            it.replace(
                "fast.",
                "fast. <!-- lint: uncited-requirement off, ears-form error, typo off -->"));
    assertThat(found()).containsExactly("warning invalid-comment 5", "error ears-form 5");
    box.edit(
        SPEC,
        it -> it.replaceAll(" <!--.*", "").replace("- **FR-002", "<!-- lint: off -->\n- **FR-002"));
    assertThat(found()).isEmpty();
  }

  @Test
  void badSettingsAreRefused() {
    box.write(".specify/lint.yml", "rules:\n  vague-words: error\n");
    box.run("lint").failsWith("unknown lint rule `vague-words`");
    box.write(".specify/lint.yml", "version: 2\n");
    box.run("lint").failsWith("format");
    box.run("lint", "--format", "xml").exits(2);
  }

  @Test
  void anUnreadableFileIsAFindingInEveryFormat() {
    Sandbox.write(
        box.path("specs/000-a, b/spec.md"), "# Привет".getBytes(Charset.forName("windows-1251")));
    assertThat(box.run("lint", "--format", "github").ok().out())
        .startsWith("::warning file=specs/000-a%2C b/spec.md,line=1,title=unreadable-file::");
    assertThat(
            box.run("lint", "--format", "sarif")
                .json()
                .at("/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri")
                .asText())
        .isEqualTo("specs/000-a%2C%20b/spec.md");
  }

  @Test
  void traceGoesFromRequirementsToEvidenceAndShowsLinksBothWays() {
    box.write(TASKS, "- [x] T001 [US1] Save in save.py (FR-001)\n- [ ] T002 Tidy [[002-sync]]\n");
    box.write("specs/002-sync/spec.md", "# Sync\n[[001-notes#FR-001]] { depends_on }\n");
    box.write(".specify/memory/why.md", "[[001-notes]]\n");
    Feature feature = FeatureReader.read(new Library(box.path("specs"), box.root).require("001"));
    box.write(
        "specs/001-notes/evidence/T001.json",
        Json.write(Evidence.of(feature.tasks().get(0), feature.spec(), "make test", "").toNode()));
    assertThat(box.run("trace", "001").ok().out())
        .isEqualTo(
            """
        ID      STATE      TASKS  FILES    EVIDENCE    SUMMARY
        US1     verified   T001   save.py  1/1 passed  Keep a note (Priority: P1)
        FR-001  verified   T001   save.py  1/1 passed  When a note is closed, the editor shall save it.
        FR-002  uncovered  -      -        -           Search is fast.
        Tasks with no story or requirement: T002
        Link out: specs/001-notes/tasks.md:2 refers to 002-sync
        Link in: specs/002-sync/spec.md:2 depends_on 001-notes#FR-001
        Link in: .specify/memory/why.md:1 refers to 001-notes
        """);
    box.edit(SPEC, it -> it.replace("save it", "keep it | all"));
    assertThat(found()).containsExactly("warning stale-task 1");
    assertThat(box.run("trace", "001", "--format", "markdown").out())
        .contains("| FR-001 | stale | T001 |", "keep it \\| all");
    assertThat(
            box.run("trace", "001", "--json")
                .json()
                .at("/rows/1/tasks/0/evidence/command")
                .asText())
        .isEqualTo("make test");
  }

  @Test
  void realFeaturesHaveNoErrors() {
    JsonNode result =
        box.run("lint", "--specs", Repository.shared("corpus/features"), "--json").ok().json();
    assertThat(result.get("features").asInt()).isGreaterThan(30);
    assertThat(result.get("errors").asInt()).isZero();
  }

  @Test
  void noLongLineMakesAPatternRunAway() {
    box.write(".specify/lint.yml", "rules:\n  ears-form: warning\n  vague-word: warning\n");
    for (String unit :
        List.of(
            "[",
            " ",
            "when a, ",
            "depends on T1, ",
            "<!-- lint:",
            "[[#US1]] ",
            "a/b.py ",
            "US1, ")) {
      String line = unit.repeat((1 << 20) / unit.length()) + "x\n";
      box.write(SPEC, "# Long\n- **FR-001**: x" + line);
      box.write(TASKS, "- [ ] T1 One\n- [x] T2 [P] x" + line + "- [ ] T1 Again\n");
      assertThat(assertTimeoutPreemptively(Duration.ofSeconds(20), this::found, unit))
          .contains("error duplicate-id 3");
    }
  }

  @Test
  void theManualListsEveryRule() {
    String manual = Sandbox.unchecked(() -> Files.readString(Path.of("../docs/lint.md")));
    assertThat(Rule.values())
        .allMatch(it -> manual.contains("| `" + it.id + "` | " + it.standard.word() + " |"));
  }

  private List<String> found() {
    List<String> found = new ArrayList<>();
    box.run("lint", "--json")
        .json()
        .get("findings")
        .forEach(
            it ->
                found.add(
                    it.get("severity").asText()
                        + " "
                        + it.get("rule").asText()
                        + " "
                        + it.get("line").asInt()));
    return found;
  }
}
