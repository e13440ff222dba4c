package dev.specify.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Specs and tasks as people type and paste them. */
class SpellingTest {
  @ParameterizedTest
  @ValueSource(chars = {' ', '\u00a0', '\u202f'})
  void aNoBreakSpaceIsASpace(char space) {
    Document document =
        parse(
            """
            ---
            verdict: CHANGES REQUIRED
            ---
            ## User Story 1 - Add
            - FR-001 : Add [NEEDS CLARIFICATION: how?]
            - [ ] T001 [P] Write it
              - Verify: `make`
            - [ ] T002 Test it, depends on T001
            """
                .replace(' ', space));

    assertThat(document.field("verdict")).contains("CHANGES REQUIRED");
    Spec spec = SpecReader.read(document);
    assertThat(spec.stories()).map(Story::id).containsExactly("US1");
    assertThat(spec.requirements()).map(Requirement::id).containsExactly("FR-001");
    assertThat(spec.questions()).map(Spec.Question::text).containsExactly("how?");
    assertThat(TaskReader.read(document))
        .map(task -> task.id() + task.stories() + task.verify() + task.dependsOn())
        .containsExactly("T001[US1]make[]", "T002[US1][T001]");
  }

  @Test
  void requirementsOnLinesOfTheirOwnNeedNoBullets() {
    Spec spec = SpecReader.read(parse("FR-001: Add, as\nFR-002 allows.\nFR-002: Round.\n"));

    assertThat(spec.requirements())
        .map(Requirement::text)
        .containsExactly("FR-001: Add, as\nFR-002 allows.", "FR-002: Round.");
  }

  @Test
  void aRangeStartsAtTheNumberBeforeIt() {
    assertThat(Ids.citedIn("FR-001/005-007"))
        .map(Ids.Citation::id)
        .containsExactly("FR-001", "FR-005", "FR-006", "FR-007");
  }

  @Test
  void aTaskThatIsAHeadingKeepsItsWholeText() {
    assertThat(TaskReader.read(parse("## [P] T001: Add\n## [x] T002: Round\n## T003 Print [x]\n")))
        .map(task -> task.text() + " " + task.state().word())
        .containsExactly("Add open", "Round done", "Print done");
  }

  private static Document parse(String text) {
    return Document.parse(Path.of("spec.md"), "spec.md", text);
  }

  @Test
  void rangesCannotMultiplyWithoutEnd() {
    assertThat(Ids.citedIn("FR-001..199 ".repeat(100_000))).hasSizeBetween(5000, 5200);
    assertThat(Ids.citedIn("FR-001" + "..199/001".repeat(100_000))).hasSizeBetween(5000, 5200);
  }
}
