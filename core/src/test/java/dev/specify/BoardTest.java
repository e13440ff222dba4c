package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoardTest {
  private static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='owned'\"> & STAGES";

  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void copyTheExample() {
    box = Sandbox.project(temporary, "claude");
    Sandbox.copyTree(Repository.ROOT.resolve("docs/example"), box.root);
    box.write("specs/009-\"><b>/spec.md", "# " + HOSTILE + "\n- **FR-001**: " + HOSTILE);
    box.write(
        "specs/009-\"><b>/tasks.md", "- [ ] T001 " + HOSTILE + " (FR-001)\n- [ ] T001 Again\n");
  }

  /** The page after its script has run. */
  private String inChromium(String fragment) {
    assumeTrue(
        box.exec("sh", "-c", "command -v chromium").exit() == 0, "needs chromium on the PATH");
    Path page = Path.of(box.run("board").ok().out().strip());
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --dump-dom"
                    .split(" ")));
    command.add("--host-resolver-rules=MAP * ~NOTFOUND");
    command.add("--user-data-dir=" + box.base.resolve("browser"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri() + fragment);
    Run run = box.exec(command.toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out();
  }

  @Test
  void aBrowserShowsEveryFeatureAndItsTextStaysText() {
    String page = inChromium("");

    assertThat(page)
        .contains(">7 of 7<", "<title>Features</title>", "&lt;/script&gt;&lt;img src=x")
        .containsSubsequence(
            "id=\"implementing\"",
            "Share an album",
            "class=\"waves\"",
            "Trace",
            "id=\"tasked\"",
            "1 error",
            "Findings",
            "id=\"done\"")
        .doesNotContain("<img");
  }

  @Test
  void theFilterHidesTheOthers() {
    String page = inChromium("#filter=SHARE album");

    assertThat(page)
        .contains(">1 of 7<", "<section id=\"done\" hidden=\"\">", "<section id=\"implementing\">");
  }

  @Test
  void thePageNeedsNothingElseAndReplacesOnlyABoard() {
    box.run("board", "--out", "out/board.html").ok();
    box.run("board", "--out", "out/board.html").ok();
    box.write("notes.html", "Mine");

    assertThat(box.read("out/board.html"))
        .isEqualTo(box.run("board", "--out", "-").out())
        .doesNotContain("http:", "https:", "href=", "url(", "@import");
    box.refused("board", "--out", "notes.html").failsWith("not a board");
  }
}
