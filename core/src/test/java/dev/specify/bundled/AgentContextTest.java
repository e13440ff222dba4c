package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentContextTest {
  private static final String FOLDER = ".specify/extensions/agent-context/";
  private static final String START = "<!-- SPECKIT START -->";
  private static final String END = "<!-- SPECKIT END -->";
  private Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    box = Sandbox.project(folder, "claude,cursor-agent", "--extension", "agent-context");
    box.write("specs/001-albums/plan.md", "# Plan\n");
  }

  private Run update(String... arguments) {
    Path script = box.path(FOLDER + "scripts/bash/update-agent-context.sh");
    return box.exec(Stream.concat(Stream.of(script, "--json"), Stream.of(arguments)).toArray());
  }

  @Test
  void everyAgentsFileFollowsTheActiveFeature() {
    update("--dry-run").ok();
    assertThat(box.has("CLAUDE.md")).isFalse();
    box.write("CLAUDE.md", "Mine");

    update().ok();
    assertThat(box.read("CLAUDE.md")).startsWith("Mine\n\n" + START).contains("001-albums/plan.md");
    assertThat(box.read(".cursor/rules/specify-rules.mdc")).contains("alwaysApply: true", START);
    assertThat(update().ok().json().get("UPDATED").asText()).isEmpty();

    box.run("script", "create-new-feature", "tags").ok();
    update().ok();
    assertThat(box.read("CLAUDE.md")).contains("002-tags/spec.md").doesNotContain("albums");
    box.in(box.path("specs"));
    update("001-albums/plan.md").ok();
    assertThat(box.read("CLAUDE.md")).contains("`specs/001-albums/plan.md`");
  }

  @Test
  void whatIsOutsideTheMarkersKeepsItsBytes() {
    String before = "\uFEFFSee `" + START + "` é\r\n" + START + "\r\n";
    String after = "\r\n" + END + "\r\n\r\nNo line end";
    box.write("CLAUDE.md", before + "old" + after);

    update().ok();

    assertThat(box.read("CLAUDE.md")).startsWith(before + "The current plan").endsWith(after);
  }

  @Test
  void theConfigChoosesFilesAndMarkers() {
    box.write(
        FOLDER + "agent-context-config.yml",
        "context_files:\n- docs/my notes.md\n- AGENTS.md\ncontext_markers: {start: '[*', end: '*]'}\n");

    update().ok();

    assertThat(box.read("docs/my notes.md")).startsWith("[*\n").endsWith("\n*]\n");
    assertThat(box.has("AGENTS.md")).isTrue();
    assertThat(box.has("CLAUDE.md")).isFalse();
  }

  @Test
  void oneBadFileStopsEveryWrite() throws IOException {
    box.write("CLAUDE.md", START + "\nMine\n");
    update().failsWith("CLAUDE.md", "not one pair");
    box.delete("CLAUDE.md");
    Files.createSymbolicLink(box.path("CLAUDE.md"), box.home.resolve("notes.md"));
    update().failsWith("outside the project");
    update("absent.md").failsWith("absent.md");

    assertThat(box.has(".cursor/rules/specify-rules.mdc")).isFalse();
    assertThat(box.home.resolve("notes.md")).doesNotExist();
  }
}
