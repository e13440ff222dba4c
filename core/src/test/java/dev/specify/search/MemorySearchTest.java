package dev.specify.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemorySearchTest {
  private static final String MEMORY = ".specify/memory/";

  @TempDir Path temporary;

  @Test
  void theMemoryCanBeSearchedAlone() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write("specs/001-zoo/spec.md", "# Zebra\n");
    box.write(MEMORY + "zoo.md", "# Zebra\n");

    assertThat(box.run("search", "--memory", "zebra").ok().out())
        .isEqualTo(MEMORY + "zoo.md:1  Zebra\n");
    box.run("search", "--memory", "--feature", "001", "zebra").exits(2);
    box.run("search", "--memory", "--commands", "zebra").exits(2);
  }

  @Test
  void aSupersededNoteComesLastAndNamesTheCurrentOne() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(MEMORY + "deep/First.md", "# Zebra\n\nZebra zebra.\n");
    box.write(MEMORY + "second.md", "# Second\n\n[[first]] { supersedes }\n");
    box.write(MEMORY + "third.md", "# Third\n\nOne zebra.\n\n[[second.md]] { supersedes }\n");

    JsonNode hits = box.run("search", "zebra", "--json").ok().json().get("hits");
    assertThat(hits.findValues("superseded_by"))
        .map(JsonNode::toString)
        .containsExactly("[]", "[\"" + MEMORY + "third.md\"]");
    assertThat(box.run("search", "zebra").ok().out())
        .contains("First.md:3  Zebra (superseded by " + MEMORY + "third.md)");
    assertThat(box.run("search", "zebra", "--limit", "1").ok().out()).doesNotContain("First.md");
  }

  @Test
  void onlyAClearLinkToAnotherWholeNoteSupersedes() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(MEMORY + "old.md", "# Zebra\n\n[[old]] { supersedes }\n");
    box.write(MEMORY + "a/twin.md", "# Zebra\n");
    box.write(MEMORY + "b/twin.md", "# Zebra\n");
    box.write(
        MEMORY + "new.md",
        "[[old]] { relates_to } [[old#stripes]] { supersedes } `[[old]] { supersedes }`\n"
            + "[[twin]] { supersedes } [[ld]] { supersedes }\n");
    assertThat(box.run("search", "zebra").ok().out()).doesNotContain("superseded by");
  }

  @Test
  void notesThatSupersedeEachOtherAreBothMarked() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(MEMORY + "a.md", "# Zebra\n\n[[b]] { supersedes }\n");
    box.write(MEMORY + "b.md", "# Zebra\n\n[[a]] { supersedes }\n");
    assertThat(box.run("search", "zebra").ok().out())
        .contains("superseded by " + MEMORY + "a.md)", "superseded by " + MEMORY + "b.md)");
  }
}
