package dev.specify.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  @TempDir Path temporary;

  private Sandbox specs() {
    Sandbox box = new Sandbox(temporary);
    box.write(".specify/memory/notes/storage.md", "# Storage\n\nAn export is kept for a week.\n");
    box.write(
        "specs/001-albums/spec.md",
        """
        # Albums

        ## Sharing

        <!-- zebra -->
        - **FR-001**: A link opens one album.
        - **FR-002**: Guests can export the photos that an owner has chosen for them.
        """);
    box.write("specs/002-backup/plan.md", "# Backup\n\n## Exporting\n\nWrite one ZIP file.\n");
    return box;
  }

  private static List<String> paths(Sandbox box, String... words) {
    Object[] line = Stream.concat(Stream.of("search", "--json"), Stream.of(words)).toArray();
    return box.run(line).ok().json().findValuesAsText("path");
  }

  @Test
  void aHeadingCountsMostAndEachHitShowsItsLine() {
    assertThat(specs().run("search", "exports").ok().out())
        .isEqualTo(
            """
            specs/002-backup/plan.md:3  Exporting
              Write one ZIP file.
            .specify/memory/notes/storage.md:3  Storage
              An export is kept for a week.
            specs/001-albums/spec.md:7  Sharing
              - **FR-002**: Guests can export the photos that an owner has chosen for them.
            """);
  }

  @Test
  void allTheWordsBeatOneInAHeading() {
    assertThat(paths(specs(), "export", "photo")).startsWith("specs/001-albums/spec.md");
  }

  @Test
  void aFeatureOrALimitNarrowsTheHits() {
    Sandbox box = specs();
    assertThat(paths(box, "export", "--feature", "1")).containsExactly("specs/001-albums/spec.md");
    assertThat(paths(box, "export", "--limit", "1")).containsExactly("specs/002-backup/plan.md");
    assertThat(box.run("search", "zebra", "FR-003").ok().out()).isEqualTo("Nothing matches.\n");
    box.run("search", "export", "--limit", "0").exits(2);
    box.run("search", "the", "?").failsWith("nothing to search for");
  }

  @ParameterizedTest
  @CsvSource({
    "caching, It is cached.",
    "policy, Two policies.",
    "validate, After validation.",
    "log, All is logged.",
    "process, Two processes.",
    "sha, Hash with SHA-256.",
    "导出, 用户可以导出照片。",
    "猫, 我的猫很好。",
    "パスワード, ユーザーはﾊﾟｽﾜｰﾄﾞを変更できる。",
    "api, 新しいＡＰＩを使う。"
  })
  void findsOtherFormsAndScriptsWithoutAProject(String word, String text) {
    Sandbox box = new Sandbox(temporary);
    box.write("all/a/spec.md", "# One\n\n" + text + "\n");
    box.write("all/b/spec.md", "# Two\n\n出口的导游。パンとドア。\n");
    assertThat(paths(box, word, "--specs", "all")).containsExactly("all/a/spec.md");
  }

  @Test
  void aLongLineIsCutAroundTheMatchAndAnUnreadableFileIsAWarning() {
    Sandbox box = specs();
    box.write("specs/003-long/spec.md", "word ".repeat(500) + "needle " + "word ".repeat(500));
    box.write("specs/003-long/plan.md/file", "");
    Run run = box.run("search", "needle", "--json").ok();
    assertThat(run.json().at("/hits/0/snippet").asText()).contains("needle").hasSizeLessThan(210);
    assertThat(run.err()).contains("specs/003-long/plan.md");
  }

  @Test
  void commandsAreSpelledForTheAgentAndWorkflowsAreFound() {
    Sandbox box = Sandbox.project(temporary, "codex");
    box.write(
        ".specify/workflows/ship/workflow.yml",
        "workflow: {id: ship, description: Roll out to canaries}\n");
    box.write(".specify/workflows/broken/workflow.yml", "a: [");
    assertThat(box.run("search", "--commands", "clarify").ok().out())
        .startsWith("$speckit-clarify\n");
    Run run = box.run("search", "--commands", "canary").ok();
    assertThat(run.out()).isEqualTo("workflow ship\n  Roll out to canaries\n");
    assertThat(run.err()).contains("broken/workflow.yml");
  }
}
