package dev.specify.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTest extends WithFeature {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          order | - [ ] T1 a;- [ ] T2 b | [[T1],[T2]]
          neighbours | - [ ] T1 [P] a;- [ ] T2 [P] b;- [ ] T3 c;- [ ] T4 [P] d | [[T1,T2],[T3],[T4]]
          phases | ## Phase 1;- [ ] T1 [P] a;## Phase 2;- [ ] T2 [P] b | [[T1],[T2]]
          stated | - [ ] T1 [P] a;- [ ] T2 [P] b (depends on T1);- [ ] T3 [P] c | [[T1,T3],[T2]]
          forwards | - [ ] T1 a (depends on T3);- [ ] T2 b;- [ ] T3 c | [[T3],[T1],[T2]]
          files | - [ ] T1 [P] in a.py;- [ ] T2 [P] in a.py;- [ ] T3 [P] in b.py | [[T1,T3],[T2]]
          prose | - [ ] T1 [P] a;- [ ] T2 [P] b;## Dependencies;- T1 blocks T2 | [[T1],[T2]]
          contrary prose | - [ ] T1 a;- [ ] T2 b;## Dependencies;- T2 blocks T1 | [[T1],[T2]]
          """)
  void nextGoesThroughTheWaves(String rule, String lines, String expected) {
    tasks(lines.split(";"));

    JsonNode waves = box.run("task", "list", "--waves", "--json").ok().json().get("waves");

    assertThat(waves.toString().replace("\"", "")).as(rule).isEqualTo(expected);
    for (JsonNode wave : waves) {
      List<String> ids = new ArrayList<>();
      wave.forEach(id -> ids.add(id.asText()));
      assertThat(ready()).isEqualTo(ids);
      ids.forEach(id -> box.run("task", "done", id).ok());
    }
    assertThat(box.run("task", "next").ok().out())
        .isEqualTo("Nothing is ready: every task is finished.\n");
  }

  @Test
  void theListSaysWhereEachTaskStands() {
    tasks(
        "- [x] T001 One",
        "- [~] T002 Two",
        "- [ ] T003 [P] Three",
        "- [ ] T004 [P] Four",
        "- [ ] T005 Five");
    box.run("task", "claim", "T004").ok();

    assertThat(box.run("task", "list").ok().out())
        .isEqualTo(
            """
            T001  done     One
            T002  dropped  Two
            T003  ready    [P] Three
            T004  claimed  [P] Four
            T005  waiting  Five
            """);
  }

  @Test
  void showGivesOnlyWhatTheTaskNeeds() {
    tasks("- [ ] T001 Start", "- [ ] T002 [US1] Expire in src/links.py (FR-001)");
    box.write(
        FOLDER + "plan.md",
        "# Plan\n## Summary\n\nSigned links.\n## Storage\nlinks.py signs.\n## Mail\nmaillinks.py sends (FR-002).\n");

    assertThat(box.run("task", "show", "T002").ok().out())
        .isEqualTo(
            """
            T002 of 001-links is open; it waits for T001.
            - [ ] T002 [US1] Expire in src/links.py (FR-001)

            ### User Story 1 - Share (Priority: P1)
            A user shares a link.

            ### Requirements
            - **FR-001**: A link MUST expire after seven days.

            ### Plan, line 2: Summary
            Signed links.

            ### Plan, line 5: Storage
            links.py signs.
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "show T001 2",
        "show 2 t1",
        "show T001 --feature 002-mail",
        "claim 002",
        "claim --feature 2",
        "done 2 T001 --specs specs"
      })
  void theFeatureCanBeNamedInSeveralWays(String words) {
    tasks("- [ ] T001 Link");
    box.write("specs/002-mail/tasks.md", "- [ ] T001 Mail\n");

    JsonNode result = box.run((Object[]) ("task " + words + " --json").split(" ")).ok().json();

    assertThat(result.get("feature").asText()).isEqualTo("002-mail");
    assertThat(result.get("id").asText()).isEqualTo("T001");
  }

  @Test
  void aFinishedTaskBetweenTwoOnOneFileDoesNotFreeTheSecond() {
    tasks("- [ ] T1 [P] in a.py", "- [x] T2 [P] in a.py", "- [ ] T3 [P] in a.py");

    assertThat(ready()).containsExactly("T1");
  }
}
