package dev.specify.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontMatterTest {
  private static final String LIST = "specs/001-sum/tasks.md";
  private static final String STANDALONE =
      """
      ---
      standalone: true
      command: speckit.mend
      ---
      # Sums

      ## Cause

      A minus sign.

      ## Requirements

      - **FR-001**: The system MUST add.

      ## Tasks

      - [ ] T001 Mend it (FR-001)
      - [ ] T002 Announce it (FR-009)
      """;

  @TempDir Path temporary;

  @Test
  void aStandaloneListIsItsOwnSpecAndPlan() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(LIST, STANDALONE);

    assertThat(box.run("status").ok().out()).contains("/speckit.mend", "1 requirement");
    assertThat(box.run("task", "show", "T001", "001").ok().out())
        .containsOnlyOnce("A minus sign.")
        .containsOnlyOnce("MUST add")
        .doesNotContain("T002");
    box.variable("SPECKIT_INTEGRATION_CLAUDE_EXECUTABLE", "/bin/false");
    assertThat(box.run("build", "001", "--dry-run").ok().out()).contains("A minus sign.");
    assertThat(box.run("lint").ok().out()).containsOnlyOnce("T002 cites FR-009");
    assertThat(box.run("search", "minus").ok().out()).containsOnlyOnce(LIST);

    box.write("specs/001-sum/spec.md", "# Sums\n\n- **FR-007**: Add.\n");
    assertThat(box.run("status", "--json").out()).contains("FR-007").doesNotContain("FR-001");
  }

  @Test
  void otherValuesChangeNothing() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(LIST, STANDALONE.replace("true", "false").replace("mend", "mend and more"));

    assertThat(box.run("status").ok().out()).contains("/speckit.implement", "0 requirements");
  }

  @Test
  void anAsBuiltSpecIsDoneUntilWorkOnItIsPlanned() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write("specs/001-sum/spec.md", "---\nas_built: true\n---\n# Sums\n");
    box.write("specs/002-mean/spec.md", "# Means\n\n[[001-sum]] { depends_on }\n");
    assertThat(box.run("status").ok().out()).contains("done").doesNotContain("blocked");

    box.write("specs/001-sum/plan.md", "# Plan\n");
    assertThat(box.run("status").ok().out()).contains("planned", "blocked");
  }
}
