package dev.specify.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusTest {
  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "codex");
  }

  private JsonNode status(String feature) {
    return box.run("status", feature, "--json").ok().json().at("/features/0");
  }

  private String stageAndNext() {
    return status("1").get("stage").asText() + " " + status("1").get("next").asText();
  }

  @Test
  void theStageFollowsTheFilesAndATemplateIsNotWritten() {
    box.run("script", "create-new-feature", "albums").ok();
    assertThat(stageAndNext()).isEqualTo("empty $speckit-specify");

    box.write(
        "specs/001-albums/spec.md",
        "# Feature Specification: Albums\n**Status**: Done\n- **FR-001**: Sort [NEEDS CLARIFICATION: by what?]\n");
    box.run("script", "setup-plan").ok();
    assertThat(stageAndNext()).isEqualTo("specified $speckit-clarify");
    assertThat(box.run("status").ok().out())
        .contains("blocked: 1 open question", "line 3: by what?", "Albums: 1 requirement");

    box.edit(
        "specs/001-albums/spec.md",
        text -> text.replace("[NEEDS CLARIFICATION: by what?]", "`[NEEDS CLARIFICATION: quoted]`"));
    assertThat(stageAndNext()).isEqualTo("specified $speckit-plan");

    box.write("specs/001-albums/plan.md", "# Plan\nA table.");
    box.write("specs/001-albums/tasks.md", box.read(".specify/templates/tasks-template.md"));
    assertThat(stageAndNext()).isEqualTo("planned $speckit-tasks");

    box.write("specs/001-albums/tasks.md", "- [ ] T001 One\n- [ ] T002 Two\n- [~] T003 Dropped\n");
    assertThat(stageAndNext()).isEqualTo("tasked $speckit-implement");
    box.edit("specs/001-albums/tasks.md", text -> text.replace("[ ] T001", "[x] T001"));
    assertThat(stageAndNext()).isEqualTo("implementing $speckit-implement");
    box.edit("specs/001-albums/tasks.md", text -> text.replace("[ ]", "[X]"));
    assertThat(stageAndNext()).isEqualTo("done null");
  }

  @Test
  void everyFormOfDefinitionCountsAndNoMention() {
    box.write(
        "specs/001-a/Spec.md",
        """
        ### Historia de usuario 1 - Uno
        ### ユーザーストーリー 6a - 題 (優先度: P1)
        ### Récit utilisateur 3 - Trois (Priorité : P2)
        ### Tests for User Story 4
        - **FR-004a**: a
        - **FR-002 (export)**: b
        - **FR-003** (MUST): c
        | FR-005 | d |
        - **FR-2 — Retry.** e
        ### FR-A1: f
        * **NFR-001**：g
        - FR-1.2: h
        - ~~**FR-009**: i~~
        | FR-003 | only traced |
        - FR-010 is mentioned, and AB-123 is a ticket
        - **SC-001**: a criterion
        <!--
        - **FR-011**: hidden
        -->
        ```
        - **FR-012**: quoted
        ```
        """);

    assertThat(status("1").get("requirements"))
        .extracting(JsonNode::asText)
        .containsExactly(
            "FR-004a", "FR-002", "FR-003", "FR-005", "FR-2", "FR-A1", "NFR-001", "FR-1.2",
            "FR-009");
    assertThat(status("1").get("stories").asInt()).isEqualTo(3);
  }

  @Test
  void onlyBoxesThatStartWithAnIdAreTasksAndAnOpenFenceHidesNone() {
    box.write(
        "specs/001-a/tasks.md",
        "- [x] **T1: Bold**\n  - [ ] a step\n- [ ] `T005` and `T006` can overlap\n- T004 needs T002\n```\n- [ ] T1.2 Dotted\n- [x] ~~T017 Struck~~\n");

    assertThat(status("1").get("tasks").toString()).startsWith("{\"total\":3,\"done\":2,");
  }

  @Test
  void anUnfinishedDependencyAndAFailingReportBlock() {
    box.write(
        "specs/001-a/spec.md", "# A\nNeeds [[002#FR-001]] { depends_on } and cites [[003-c]].");
    box.write("specs/001-a/reviews/review-20260101-000000.md", "---\nverdict: APPROVED\n---\n");
    box.write(
        "specs/001-a/reviews/review-20260102-000000.md",
        "---\nverdict: \"CHANGES REQUIRED\"\n---\n");
    box.write("specs/002-b/tasks.md", "- [ ] T001 It (FR-001)\n- [ ] T002 More\n");
    box.write("specs/003-c/spec.md", "# C");
    assertThat(status("1").get("blockers").toString())
        .contains("CHANGES REQUIRED", "depends on 002#FR-001")
        .doesNotContain("003");

    box.edit("specs/002-b/tasks.md", text -> text.replace("[ ] T001", "[x] T001"));

    assertThat(status("1").get("blockers")).hasSize(1);
    assertThat(status("1").at("/verdicts/reviews/verdict").asText()).isEqualTo("CHANGES REQUIRED");
  }

  @Test
  void aFeatureIsNamedByFolderNumberOrPrefixIfThatIsUnique() {
    List.of("002-export", "002-import", "020-other", "archive/2025/SPEC-1a2b")
        .forEach(folder -> box.write("specs/" + folder + "/spec.md", "# It"));

    assertThat(
            Stream.of("002-e", "20", "SPEC", "specs/002-import/")
                .map(name -> status(name).get("id").asText()))
        .containsExactly("002-export", "020-other", "SPEC-1a2b", "002-import");
    box.refused("status", "2").failsWith("002-export", "002-import");
    box.refused("status", "020-ohter").failsWith("did you mean `020-other`");
    assertThat(box.in(box.home).run("status", "--specs", "../project/specs/archive").ok().out())
        .contains("SPEC-1a2b");
  }

  @Test
  void aFileThatCannotBeReadStopsNothing() {
    Sandbox.write(
        box.path("specs/001-a/spec.md"),
        "# Привет\n- **FR-001**: x".getBytes(Charset.forName("windows-1251")));
    box.write("specs/001-a/tasks.md/not-a-file", "");
    Sandbox.write(
        box.path("specs/002-b/tasks.md"), "- [x] T001 é\r\n".getBytes(StandardCharsets.UTF_16));

    assertThat(status("1").get("blockers").toString())
        .contains("spec.md: line 1 is not UTF-8", "tasks.md");
    assertThat(status("1").get("requirements")).hasSize(1);
    assertThat(box.run("status").ok().out()).containsPattern("002-b +done +1/1");
  }

  @Test
  void aLinkedSpecIsReadOnlyInsideTheProject() throws IOException {
    box.write("../private.md", "# Private");
    box.write("docs/shared.md", "# Shared");
    for (String target : List.of("../private.md", "docs/shared.md")) {
      Path feature = Files.createDirectories(box.path("specs/00" + target.length() + "-a"));
      Files.createSymbolicLink(feature.resolve("spec.md"), box.path(target));
    }

    assertThat(box.run("status", "--json").ok().out())
        .contains("Shared", "leads out of the project")
        .doesNotContain("Private");
  }

  @Test
  void columnsLineUpAfterWideCharacters() {
    box.write("specs/001-相册/spec.md", "# 相册");
    box.write("specs/002-abcd/spec.md", "# Albums");

    assertThat(box.run("status").ok().out()).contains("001-相册  specified", "002-abcd  specified");
  }
}
