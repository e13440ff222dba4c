package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotesExtensionTest {
  private static final String NOTES = ".specify/memory/notes/";

  @TempDir Path temporary;

  @Test
  void filledNotesPassLintAndTheSupersededOneIsMarked() {
    Sandbox box = project();
    JsonNode made = open(box, "decision", "cache").ok().json();
    assertThat(made.get("STATE").asText()).isEqualTo("new");
    assertThat(box.read(NOTES + "cache.md")).contains("decision", made.get("DATE").asText());
    box.edit(NOTES + "cache.md", it -> filled(it, "zebra"));
    open(box, "adr", "no-cache").ok();
    box.edit(
        NOTES + "adr-0001-no-cache.md", it -> filled(it, "okapi") + "- [[cache]] { supersedes }\n");

    box.run("lint", "--strict").ok();
    assertThat(box.run("search", "--memory", "zebra").ok().out())
        .contains("superseded by " + NOTES + "adr-0001-no-cache.md");

    assertThat(open(box, "bug", "cache").ok().json().get("STATE").asText()).isEqualTo("existing");
    assertThat(box.read(NOTES + "cache.md")).contains("zebra");
  }

  @Test
  void recordsAreNumberedPastThoseOfOtherBranches() {
    Sandbox box = project();
    box.git("init", "-q");
    box.git("add", "-A");
    box.git("commit", "-qm", "Start");
    Path tree = box.base.resolve("other tree");
    box.git("worktree", "add", "-qb", "other", tree.toString());
    box.write(NOTES + "adr-0008-use-queue.md", "# Queue\n");
    box.git("add", "-A");
    box.git("commit", "-qm", "Decide");

    box.in(tree);
    assertThat(record(box, "use-sqlite")).isEqualTo("adr-0009-use-sqlite");
    assertThat(record(box, "sqlite")).isEqualTo("adr-0010-sqlite");
    assertThat(record(box, "use-sqlite")).isEqualTo("adr-0009-use-sqlite");
    assertThat(record(box, "adr-0010-sqlite")).isEqualTo("adr-0010-sqlite");
    assertThat(tree.resolve(NOTES + "adr-0010-sqlite.md")).content().startsWith("# ADR 0010: ");
  }

  @Test
  void badInputAndADryRunWriteNothing() throws IOException {
    Sandbox box = project();
    Map<String, String> before = box.snapshot();
    open(box, "rumour", "cache").failsWith("no kind of note");
    open(box, "bug", "../cache").failsWith("cannot name a note");
    open(box, "bug").failsWith("a kind and a topic");
    assertThat(open(box, "bug", "cache", "--dry-run").ok().json().has("DRY_RUN")).isTrue();
    assertThat(box.snapshot()).isEqualTo(before);

    Files.createSymbolicLink(box.path(NOTES), box.home);
    open(box, "bug", "cache").failsWith("is a link");
    assertThat(box.home.resolve("cache.md")).doesNotExist();
  }

  private Sandbox project() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.run("extension", "add", "--dev", Repository.ROOT.resolve("extensions/notes")).ok();
    return box;
  }

  private static String record(Sandbox box, String topic) {
    return open(box, "adr", topic).ok().json().get("NAME").asText();
  }

  private static Run open(Sandbox box, String... arguments) {
    String script = ".specify/extensions/notes/scripts/bash/open-note.sh";
    return box.exec(
        Stream.concat(Stream.of("bash", script, "--json"), Stream.of(arguments)).toArray());
  }

  private static String filled(String template, String word) {
    return template.replaceAll("\\[[A-Z][A-Z ,:']+]", word);
  }
}
