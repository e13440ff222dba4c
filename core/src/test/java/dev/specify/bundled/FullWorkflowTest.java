package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workflow `full`, with a script in the agent's place that replies from numbered files. */
class FullWorkflowTest {
  private static final String AGENT =
      """
      #!/bin/sh
      prompt=$(cat)
      feature=specs/001-hello
      reply() { echo "$1" >>calls; printf %s "$prompt" >"$1.prompt"; cat "$1.$(grep -c "$1" calls)" 2>/dev/null || echo "$2"; }
      report() { mkdir -p $feature/$1; printf -- '---\\nverdict: %s\\n---\\n' "$2" >$feature/$1/report-20260101-000000.md; }
      case $prompt in
        /speckit.specify*) .specify/scripts/bash/create-new-feature.sh hello; echo '# Hello' >$feature/spec.md ;;
        /speckit.plan*) echo '# Plan' >$feature/plan.md ;;
        /speckit.tasks*) printf -- '- [ ] T001 Greet\\n  - Verify: `test -f hello`\\n' >$feature/tasks.md ;;
        /speckit.analyze*) reply analyze ''; echo 'ANALYSIS: DONE' ;;
        'An analysis'*) reply fix 'FIX: DONE' ;;
        'Do task'*) touch hello ;;
        /speckit.lifecycle.review*) report reviews "$(reply review APPROVED)" ;;
        /speckit.lifecycle.qa*) report qa "$(reply qa 'ALL PASSED')" ;;
      esac
      """;

  private Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude", "--extension", "lifecycle").withSpecifyOnThePath();
    box.write("../agent", AGENT);
    box.path("../agent").toFile().setExecutable(true);
    box.variable("SPECKIT_INTEGRATION_CLAUDE_EXECUTABLE", "../agent")
        .variable("SPECKIT_WORKFLOW_RUN_ID", "r");
    box.run("workflow", "add", "full").ok();
  }

  private Run run() {
    return box.run("workflow", "run", "full", "-i", "spec=Say hello");
  }

  @Test
  void aFindingIsFixedAndABadVerdictStopsTheRunUntilThereIsABetterOne() {
    box.write("analyze.1", "- **FINDING no-test**: it's untested\n");
    box.write("review.1", "CHANGES REQUIRED");

    run().failsWith("reviews says: CHANGES REQUIRED");
    box.write("specs/001-hello/reviews/report-20270101-000000.md", "---\nverdict: APPROVED\n---\n");
    assertThat(box.run("workflow", "resume", "r").ok().out()).contains("completed");

    assertThat(box.read("calls").lines())
        .containsExactly("analyze", "fix", "analyze", "review", "qa");
    assertThat(box.read("analyze.prompt")).contains("before: [no-test]");
    assertThat(box.read("specs/001-hello/tasks.md")).containsIgnoringCase("[x] T001");
  }

  @ParameterizedTest
  @CsvSource({
    "a b a,DONE,came back after its fix: a.,2",
    "a b c d,DONE,still findings after three fixes,3",
    "a,OUT OF SCOPE,would leave the scope,1"
  })
  void itStopsSayingWhy(String keys, String answer, String reason, int fixes) {
    int round = 0;
    for (String key : keys.split(" ")) {
      box.write("analyze." + ++round, "FINDING " + key + ": wrong\n");
    }
    box.write("fix.1", "FIX: " + answer);

    assertThat(run().ok().out()).contains("paused", reason);

    assertThat(box.read("calls").lines().filter("fix"::equals)).hasSize(fixes);
    assertThat(box.has("hello")).isFalse();
  }

  @Test
  void withoutItsExtensionItStartsNoAgent() {
    box.run("extension", "disable", "lifecycle").ok();

    run().failsWith("specify extension add lifecycle");

    assertThat(box.has("specs")).isFalse();
  }
}
