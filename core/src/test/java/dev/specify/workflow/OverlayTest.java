package dev.specify.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayTest {
  private static final String FOLDER = ".specify/workflows/overlays/demo/";
  private static final String BASE =
      """
      workflow: {id: demo, name: Demo, version: 1.0.0}
      steps:
        - {id: a, type: shell, run: a}
        - id: pick
          type: switch
          expression: x
          cases:
            x: [{id: b, type: shell, run: b}]
          default: [{id: c, type: shell, run: c}]
      """;

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
    box.write("demo.yml", BASE);
    box.run("workflow", "add", "demo.yml").ok();
  }

  /** Each edit is like `insert_after a new`. */
  private static String overlay(String id, String edits) {
    StringBuilder text = new StringBuilder("# Ours\nid: " + id + "\nextends: demo\nedits:\n");
    for (String edit : edits.split("; ", -1)) {
      String[] words = edit.split(" ", -1);
      String step = words.length > 2 ? ", step: {id: " + words[2] + ", type: shell, run: x}" : "";
      text.append("  - {" + words[0] + ": " + words[1] + step + "}\n");
    }
    return text.toString();
  }

  private String order() {
    return String.join(
        " ",
        box.run("workflow", "resolve", "demo", "--json")
            .ok()
            .json()
            .get("steps")
            .findValuesAsText("id"));
  }

  @ParameterizedTest
  @CsvSource({
    "insert_after a l1; insert_after a l2, insert_after a w1; insert_after a w2, a w1 w2 l1 l2 pick b c",
    "insert_before b l, insert_before b w1; insert_before b w2, a pick l w1 w2 b c",
    "insert_after a l, remove a, pick b c",
    "remove a, insert_after a w, a w pick b c",
    "replace c l; insert_before c l2, replace c w, a pick b l2 w"
  })
  void theLastEditOnAStepDecides(String loser, String winner, String steps) {
    box.write(FOLDER + "loser.yml", overlay("loser", loser));
    box.write(FOLDER + "first.yaml", overlay("first", winner) + "priority: 1\n");
    assertThat(order()).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource({
    "insert_after nope x, no step `nope`",
    "insert_after a x; insert_after x y, no step `x`",
    "remove pick; insert_after b x, `b` is inside `pick`",
    "remove a x, takes no `step`",
    "replace a, needs a `step`",
    "append a x, exactly one of",
    "insert_after a b, `b`"
  })
  void aMisfitIsRefused(String edits, String message) {
    box.write("o.yml", overlay("ours", edits));
    box.refused("workflow", "overlay", "add", "o.yml").failsWith(message);
  }

  @Test
  void isAddedSwitchedAndRemovedWithoutLosingText() {
    box.write(
        "o.yml",
        overlay("ours", "insert_after a lint")
            + "  - {operation: replace, anchor: c, step: {id: d, type: shell, run: d}}\n");
    box.run("workflow", "overlay", "add", "o.yml", "--priority", "5").ok();
    assertThat(box.run("workflow", "resolve", "demo").ok().out())
        .containsPattern("lint +shell +project:ours");
    assertThat(box.run("workflow", "run", "demo", "--dry-run").ok().out())
        .contains("default: d (shell)");
    box.refused("workflow", "overlay", "add", "o.yml").failsWith("--force");

    box.run("workflow", "overlay", "set-priority", "demo", "ours", "3").ok();
    box.run("workflow", "overlay", "disable", "demo", "ours").ok();
    assertThat(order()).isEqualTo("a pick b c");
    assertThat(box.run("workflow", "overlay", "list", "demo").ok().out())
        .contains("ours  priority 3  disabled");
    box.run("workflow", "overlay", "remove", "demo", "ours").ok();
    assertThat(box.backupsOf(FOLDER + "ours.yml"))
        .singleElement()
        .asString()
        .startsWith("# Ours\n");
  }

  @Test
  void anUpdateThatDropsTheAnchorWarnsAndTheOverlayCanBeSwitchedOff() {
    box.write(FOLDER + "ours.yml", overlay("ours", "insert_after a lint"));
    box.write("demo.yml", BASE.replace("id: a,", "id: z,"));
    assertThat(box.run("workflow", "update", "demo", "--yes").ok().err())
        .contains("warning:", "ours.yml");
    box.refused("workflow", "validate", "demo").failsWith(FOLDER + "ours.yml, line 5");
    box.run("workflow", "overlay", "disable", "demo", "ours").ok();
    box.run("workflow", "validate", "demo").ok();
    box.refused("workflow", "overlay", "enable", "demo", "ours").failsWith("no step `a`");
  }
}
