package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

class UpdateAgentContextTest extends ScriptCases {
  private static final String PLAN =
      """
      \uFEFF**Language/Version**: Java 17 \s\r
      - **Primary Dependencies:** R&D \\1 *lib* 订\r
      **Storage**: PostgreSQL\r
      **Project Type**: web\r
      """;
  private static final String STACK = "Java 17 + R&D \\1 *lib* 订";

  private Outcome update(String... agent) throws IOException {
    return project.run("update-agent-context", agent);
  }

  @Test
  void createsAFileWithNoTemplateAndThenLeavesIt() throws IOException {
    project.planned(PLAN);
    assertThat(update().text()).isEqualTo("Created CLAUDE.md\n");
    assertThat(update("claude").text()).isEqualTo("CLAUDE.md is up to date\n");
    assertThat(project.read("CLAUDE.md"))
        .isEqualTo(
            """
        # %s development notes

        ## Active Technologies

        - %2$s (001-x)
        - PostgreSQL (001-x)

        ## Recent Changes

        - 001-x: Added %2$s

        <!-- MANUAL ADDITIONS START -->
        <!-- MANUAL ADDITIONS END -->
        """
                .formatted(project.root.getFileName(), STACK));
  }

  @Test
  void fillsTheProjectsOwnTemplate() throws IOException {
    project
        .planned(PLAN)
        .write(
            ".specify/templates/agent-file-template.md",
            """
        [DATE]
        [EXTRACTED FROM ALL PLAN.MD FILES]
        [ACTUAL STRUCTURE FROM PLANS]
        [ONLY COMMANDS FOR ACTIVE TECHNOLOGIES]
        [LANGUAGE-SPECIFIC, ONLY FOR LANGUAGES IN USE]
        [LAST 3 FEATURES AND WHAT THEY ADDED]
        """);
    update("gemini").text();
    assertThat(project.read("GEMINI.md").replaceFirst("^20\\d\\d-\\d\\d-\\d\\d", "today"))
        .isEqualTo(
            """
        today
        - %1$s (001-x)
        - PostgreSQL (001-x)
        web: see specs/001-x/plan.md
        See specs/001-x/plan.md
        Write idiomatic Java 17
        - 001-x: Added %1$s
        """
                .formatted(STACK));
  }

  @Test
  void keepsThreeChangesAndAllOfTheUsersText() throws IOException {
    String before =
        """
        ```md
        ## Active Technologies
        ```
        ## Active Technologies
        - PostgreSQL (007-g)
        %s
        ## Recent Changes
        %s- 009-i: Added C
        - Remember the migration
        - 008-h: Added B
        %s
        <!-- MANUAL ADDITIONS START -->
        ## Recent Changes
        - 002-mine: Added by me
        <!-- MANUAL ADDITIONS END -->
        """;
    project.planned(PLAN).write("CLAUDE.md", before.formatted("", "", "- 007-g: Added A\n"));
    assertThat(update("claude").text()).isEqualTo("Updated CLAUDE.md\n");
    assertThat(project.read("CLAUDE.md"))
        .isEqualTo(
            before.formatted("- " + STACK + " (001-x)\n", "- 001-x: Added " + STACK + "\n", ""));
  }

  @Test
  void addsSectionsInTheFilesOwnLineEndsAndKeepsItsBytes() throws IOException {
    project
        .planned("**Language/Version**: Go\n")
        .write("AGENTS.md", "# Caf\u00e9\r\n\r\nNo line end".getBytes(ISO_8859_1));
    Files.setPosixFilePermissions(
        project.file("AGENTS.md"), PosixFilePermissions.fromString("rw-r-----"));
    update("codex").text();
    assertThat(update("codex").text()).contains("up to date");
    assertThat(Files.readString(project.file("AGENTS.md"), ISO_8859_1))
        .isEqualTo(
            """
        # Café

        No line end

        ## Active Technologies

        - Go (001-x)

        ## Recent Changes

        - 001-x: Added Go
        """
                .replace("\n", "\r\n"));
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(project.file("AGENTS.md"))))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aRevisedPlanReplacesItsChangeAndRenewsTheDate() throws IOException {
    project
        .planned("**Storage**: Redis\n")
        .write(
            "CLAUDE.md",
            "\uFEFF## Recent Changes\n- 001-x: Added SQLite\n\nAuto-generated. Last updated: 1999-01-01.\n");
    update().text();
    assertThat(project.read("CLAUDE.md"))
        .startsWith(
            "\uFEFF## Recent Changes\n- 001-x: Added Redis\n\nAuto-generated. Last updated: 20")
        .doesNotContain("SQLite");
  }

  @Test
  void openFieldsAreNotRecorded() throws IOException {
    project.planned(
        "**Language/Version**: NEEDS CLARIFICATION\n**Primary Dependencies**: [LIBRARIES]\n**Storage**: N/A (none)\n");
    project.write("CLAUDE.md", "Mine");
    assertThat(update().err()).contains("names no language");
    assertThat(project.read("CLAUDE.md")).isEqualTo("Mine");
  }

  @Test
  void everyAgentHasItsFile() throws IOException {
    project.planned("**Language/Version**: Go\n");
    for (Agent agent : Agents.all()) {
      String file = agent.contextFile();
      assertThat(update(agent.key()).text())
          .isIn("Created " + file + "\n", file + " is up to date\n");
      assertThat(project.read(file))
          .contains("- Go (001-x)\n")
          .startsWith(file.endsWith(".mdc") ? "---\n" : "# ");
    }
    update("nobody").assertFails("unknown agent 'nobody'");
  }

  @Test
  void withNoAgentOnlyExistingFilesAreUpdated() throws IOException {
    project.planned(PLAN).write("GEMINI.md", "g\n").write("AGENTS.md", "a\n");
    assertThat(update().text()).isEqualTo("Updated AGENTS.md\nUpdated GEMINI.md\n");
    assertThat(project.file("CLAUDE.md")).doesNotExist();
  }

  @Test
  void aLinkInsideTheProjectStaysALink() throws IOException {
    project.planned(PLAN);
    Files.createSymbolicLink(project.file("CLAUDE.md"), Path.of("specs/../AGENTS.md"));
    update("claude").text();
    assertThat(project.file("CLAUDE.md")).isSymbolicLink();
    assertThat(project.read("AGENTS.md")).contains(STACK);
  }

  @Test
  void aLinkOutOfTheProjectIsRefusedAndTheRestAreUpdated() throws IOException {
    Path elsewhere = Files.createDirectory(project.outside.resolve("elsewhere"));
    Path theirs = Files.writeString(project.outside.resolve("theirs.md"), "Theirs\n");
    project.planned(PLAN).write("GEMINI.md", "g\n");
    Files.createSymbolicLink(project.file("CLAUDE.md"), theirs);
    Files.createSymbolicLink(project.file(".cursor"), elsewhere);
    Files.createSymbolicLink(project.file("QWEN.md"), Path.of("QWEN.md"));
    Files.createSymbolicLink(project.file("SHAI.md"), Path.of("missing/../.cursor/file"));

    for (String agent : List.of("cursor-agent", "qwen", "shai")) {
      update(agent).assertFails("will not write to");
    }
    Outcome all = update();
    assertThat(all.status()).isEqualTo(1);
    assertThat(all.out()).isEqualTo("Updated GEMINI.md\n");
    assertThat(all.err()).contains("will not write to CLAUDE.md");
    assertThat(theirs).hasContent("Theirs\n");
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void aUtf16FileIsLeftAlone() throws IOException {
    byte[] mine = "Mine\n".getBytes(UTF_16);
    project.planned(PLAN).write("CLAUDE.md", mine);
    update().assertFails("cannot read CLAUDE.md as text", "UTF-8");
    assertThat(project.file("CLAUDE.md")).hasBinaryContent(mine);
  }
}
