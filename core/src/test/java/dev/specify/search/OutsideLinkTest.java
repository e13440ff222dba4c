package dev.specify.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What search and lint print goes to a model, so a clone's links must not choose it. */
class OutsideLinkTest {
  @Test
  void nothingIsReadThroughALinkThatLeavesTheProject(@TempDir Path temporary) throws IOException {
    Sandbox box = Sandbox.project(temporary, "claude");
    Path outside = box.base.resolve("private/diary.md");
    Sandbox.write(
        outside, "workflow: {description: zebra secret}\nrules: {secret: off}\n".getBytes(UTF_8));
    box.write("docs/zoo.md", "A zebra.\n");
    Files.createSymbolicLink(box.path(".specify/memory/zoo.md"), box.path("docs/zoo.md"));
    Files.createDirectories(box.path(".specify/workflows/w"));
    for (String link : List.of("memory/diary.md", "workflows/w/workflow.yml")) {
      Files.createSymbolicLink(box.path(".specify/" + link), outside);
    }

    Run notes = box.run("search", "zebra").ok();
    assertThat(notes.out()).contains("zoo.md").doesNotContain("secret");
    assertThat(notes.err()).contains("diary.md` is a link that leads outside");
    Run commands = box.run("search", "--commands", "zebra");
    assertThat(commands.out()).doesNotContain("secret");
    assertThat(commands.err()).contains("workflow.yml` is a link that leads outside");
    assertThat(box.run("lint").out()).contains("diary.md", "unreadable-file");

    box.delete(".specify/memory");
    Files.createSymbolicLink(box.path(".specify/memory"), outside.getParent());
    assertThat(box.run("search", "zebra").out()).doesNotContain("secret");
    Files.createSymbolicLink(box.path(".specify/lint.yml"), outside);
    box.refused("lint").failsWith("lint.yml` is a link that leads outside");
  }
}
