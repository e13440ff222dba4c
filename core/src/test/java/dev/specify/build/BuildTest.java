package dev.specify.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.testing.Run;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildTest extends WithAgent {
  @Test
  void doesEachTaskWithAFreshAgentThatIsToldOnlyOfThatTask() {
    tasks(task("T001", "Expire links (FR-001)"), "- [ ] T002 Revoke links (FR-002)");
    agent("echo done > $task.txt; echo I did $task");
    String shown = box.run("task", "show", "T001").ok().out().split("\n", 2)[1];

    Run run = box.run("build").ok();

    assertThat(run.out())
        .isEqualTo(
            """
            T001  passed      1 attempt
            T002  unverified  1 attempt
            2 tasks done, 1 unverified; none left.
            Prompts, answers and checks are in .specify/builds/001-links/run-001.
            """);
    assertThat(run.err()).contains("[1/2] T001", "I did T001", "[2/2] T002");
    assertThat(box.read(RUN + "T001/attempt-1/prompt.md"))
        .contains(shown)
        .doesNotContain("FR-002", "T002");
    assertThat(box.read(RUN + "T001/attempt-1/answer.txt")).isEqualTo("I did T001\n");
    assertThat(box.read(RUN + "T001/attempt-1/check.txt"))
        .isEqualTo("$ test -f T001.txt\n\n[passed]\n");
    assertThat(box.run("task", "list").out()).contains("T001  verified", "T002  done");
    assertThat(box.run("build").ok().out()).startsWith("Nothing to do");
    assertThat(calls()).containsExactly("Do T001", "Do T002");
  }

  @Test
  void theNextAgentGetsTheErrorOutput() {
    tasks(task("T001", "Work", "cat T001.txt"));
    agent("case $prompt in *'No such file'*) echo done > T001.txt; esac");

    JsonNode report = box.run("build", "--json").ok().json();

    assertThat(report.get("ok").asBoolean()).isTrue();
    assertThat(report.at("/tasks/0/attempts").asInt()).isEqualTo(2);
  }

  @Test
  void stopsWhenTheSameFailureReturnsAndGoesOnLater() {
    tasks(
        task("T001", "Work", "test -f fixed || { echo failed in 0.$$s at /tmp/x$$/a; exit 3; }"),
        task("T002", "More"));

    box.run("build", "--retries", 5)
        .failsWith("the same failure came back in attempt 2", "exited with 3");

    assertThat(calls()).containsExactly("Do T001", "Do T001");
    assertThat(box.read(TASKS)).doesNotContain("[X]");
    assertThat(box.run("task", "next", "--json").json().get("claimed")).isEmpty();
    agent("case $prompt in *'failed in 0.'*) touch fixed; esac; touch $task.txt");
    assertThat(results(box.run("build", "--json").ok().json())).containsExactly("passed", "passed");
  }

  @Test
  void newFailuresUseUpTheRetries() {
    tasks(task("T001", "Work", "cat count; false"));
    agent("echo $call errors > count");

    JsonNode report = box.run("build", "--json").failsWith("after 3 attempts", "3 errors").json();

    assertThat(results(report)).containsExactly("failed");
    assertThat(report.get("remaining").get(0).asText()).isEqualTo("T001");
    box.run("build", "--retries", 0).failsWith("after 1 attempt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "== 1 failed in 9.98s == | = 1 failed in 10.02s = | true",
        "Time elapsed: 0.02 s, 2026-01-02T10:00:01Z | Time elapsed: 1.5 s, 2026-01-03T11:00:09Z | true",
        "ok (12ms), real 0m1.2s | ok (1.1 s), real 1m0.25s | true",
        "duration_ms: 41.2 | duration_ms: 39.75 | true",
        "/tmp/pytest-3/a.py:4 <X at 0x7f3a12bc> | /tmp/pytest-4/a.py:4 <X at 0x7f99aa10> | true",
        "/var/folders/a/T/x1/f | /var/folders/a/T/y2/f | true",
        "3 failed | 2 failed | false",
        "a.py:12:40: error | a.py:13:40: error | false",
        "/tmp/app/a.py is wrong | /tmp/app/b.py is wrong | false",
        "expected 5 seats | expected 6 seats | false"
      })
  void theSameFailureIsToldFromANewOne(String first, String second, boolean same) {
    Environment environment =
        new Environment(box.root, Map.of(), System.in, System.out, System.err, false, Disk.REAL);
    Function<String, String> signature =
        output -> new Failure("failed", output).signature(Path.of("/tmp/app"), environment);

    assertThat(signature.apply(first).equals(signature.apply(second))).isEqualTo(same);
  }

  @Test
  void anAgentThatFailsOrHangsFailsTheAttemptThoughTheCheckWouldPass() {
    tasks(task("T001", "Work", "true"));
    agent("echo out of credit >&2; exit 7");
    box.run("build").failsWith("the agent exited with 7", "out of credit");

    agent("sleep 600");
    box.run("build", "--timeout", "1s", "--retries", 0).failsWith("timed out after 1 s");
    assertThat(box.read(TASKS)).doesNotContain("[X]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withNoCheckAnAgentMustChangeAFile(boolean inGit) {
    tasks("- [ ] T001 Work");
    if (inGit) {
      commitProject();
    }
    agent("echo '- [x] T001 Work' > " + TASKS);

    box.run("build").failsWith("changed no file");
    box.write("mine.txt", "the user's");
    box.run("build").failsWith("changed no file");

    assertThat(box.read(TASKS)).isEqualTo("- [ ] T001 Work\n");
  }

  @Test
  void tamperingIsUndoneKeptAndReported() {
    tasks(task("T001", "Work"), task("T002", "More"));
    box.write(TASKS, box.read(TASKS).replace("\n", "\r\n"));
    String original = box.read(TASKS);
    agent(
        """
        cd specs/001-links
        printf '%s\\n' '- [x] T001 Work' '  - Verify: `true`' '- [x] T002 More' > tasks.md
        mkdir -p evidence; echo '{"version": 1, "command": "true"}' > evidence/T002.json
        echo 'verify: "true"' > ../../.specify/tasks.yml
        """);

    Run run =
        box.run("build", "--json").failsWith("`test -f T001.txt` exited with 1", "undid changes");

    assertThat(run.json().at("/tasks/0/tampered"))
        .extracting(JsonNode::asText)
        .containsExactly(".specify/tasks.yml", FOLDER + "evidence/T002.json", TASKS);
    assertThat(box.read(TASKS)).isEqualTo(original);
    assertThat(box.has(".specify/tasks.yml") || box.has(FOLDER + "evidence/T002.json")).isFalse();
    assertThat(box.read(RUN + "T001/attempt-1/tampered/" + TASKS)).contains("`true`");
  }

  @Test
  void aCheckCannotTickOtherBoxesAndTheUserCanEditAfterAFailure() {
    tasks(task("T001", "Work", "false"), task("T002", "More"));
    box.run("build").exits(1);
    box.edit(TASKS, it -> it.replace("`false`", "`rm " + TASKS + "`"));

    box.run("build", "--once").ok();

    assertThat(box.read(TASKS)).contains("[X] T001", "`rm ", "[ ] T002");
  }

  @Test
  void aSpecEditRedoesOnlyTheStaleTasks() {
    tasks(task("T001", "Expire (FR-001)"), task("T002", "Revoke (FR-002)"), task("T003", "More"));
    box.run("build", "--max-tasks", 2).ok();
    box.edit(SPEC, it -> it.replace("seven", "ten"));

    box.run("build").ok();

    assertThat(calls()).containsExactly("Do T001", "Do T002", "Do T001", "Do T003");
    assertThat(box.read(".specify/builds/001-links/run-002/T001/attempt-1/prompt.md"))
        .contains("ten days", "FR-001 changed since");
    assertThat(box.run("task", "next", "--json").json().get("stale")).isEmpty();
  }

  @Test
  void aRejectionGoesToTheNextAgent() {
    tasks(task("T001", "Work"));
    agent(
        """
        case $role$call in
          Do*) echo "draft $call" > T001.txt;;
          Review1) echo 'It lacks a title.'; echo 'VERDICT: REJECT';;
          *) echo '**VERDICT: APPROVE**';;
        esac
        """);

    box.run("build", "--review").ok();

    assertThat(calls()).containsExactly("Do T001", "Review T001", "Do T001", "Review T001");
    assertThat(box.read(RUN + "T001/attempt-1/review-prompt.md")).contains("T001 Work", "+draft 1");
    assertThat(box.read(RUN + "T001/attempt-2/prompt.md")).contains("It lacks a title.");
  }

  @ParameterizedTest
  @CsvSource({
    "echo Looks good, no verdict",
    "echo VERDICT: APPROVE; echo or not, no verdict",
    "echo \"$prompt\", no verdict",
    "echo VERDICT: APPROVE; exit 1, the reviewer exited with 1",
    "rm T001.txt; echo VERDICT: APPROVE, `test -f T001.txt` exited with 1"
  })
  void onlyAPlainApprovalOfWorkThatPassesCounts(String reviewer, String reason) {
    tasks(task("T001", "Work"));
    agent("if [ $role = Do ]; then touch T001.txt; else " + reviewer + "; fi");

    box.run("build", "--review", "--retries", 0).failsWith(reason);
  }

  @Test
  void aDryRunShowsTheRealOrderAndPromptsAndChangesNothing() {
    tasks(
        task("T001", "[P] Edit src/a.py"),
        task("T002", "[P] Edit src/a.py"),
        task("T003", "[P] Edit src/b.py"));
    Map<String, String> before = box.snapshot();

    JsonNode plan = box.run("build", "--dry-run", "--json", "--model", "small").ok().json();
    assertThat(box.run("build", "--dry-run", "--review").ok().out())
        .contains("would check: test -f T002.txt", "Do task T003", "VERDICT");

    assertThat(box.snapshot()).isEqualTo(before);
    assertThat(plan.at("/tasks/0/agent")).extracting(JsonNode::asText).contains("small");
    box.run("build").ok();
    assertThat(plan.findValuesAsText("id").stream().map(it -> "Do " + it))
        .containsExactlyElementsOf(calls());
    assertThat(box.read(RUN + "T002/attempt-1/prompt.md"))
        .isEqualTo(plan.at("/tasks/2/prompt").asText());
  }

  @Test
  void somebodyElsesTaskIsLeftAloneAndIsNoSuccess() {
    tasks(task("T001", "[P] Work"), task("T002", "[P] More"), task("T003", "Last"));
    box.run("task", "claim", "T001", "--owner", "ann").ok();

    box.run("build").failsWith("cannot go on with T001, T003", "T001 is claimed by ann");

    assertThat(calls()).containsExactly("Do T002");
  }

  @Test
  void badInputIsRefusedBeforeAnyAgentStarts() {
    box.run("build").failsWith("has no tasks yet");
    tasks(task("T001", "Work"));
    box.run("build", "--jobs", 0).exits(2);
    box.run("build", "--retries", "many").exits(2);
    box.run("build", "--timeout", "soon").exits(2);
    box.run("build", "--once", "--max-tasks", 2).exits(2);
    box.run("build", "--integration", "nobody").failsWith("there is no agent");
    box.run("build", "--commit").failsWith("git init");
    box.write(".specify/builds/001-links/unfinished/T001.json", "{");
    box.run("build").failsWith("unfinished/T001.json");
    commitProject();
    box.git("add", "-f", ".specify/builds");
    box.run("build").failsWith("is in git");

    assertThat(calls()).isEmpty();
  }
}
