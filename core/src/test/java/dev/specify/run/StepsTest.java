package dev.specify.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest extends WithWorkflow {
  @Test
  void aHostileInputReachesAShellStepAsText() {
    String text = "a\"; touch x; '$(touch y)";

    run(
            """
        inputs: {v: {required: true}}
        steps:
          - id: say
            type: shell
            run: printf '%s\\n' {{ inputs.v }} "{{ inputs.v }}" '{{ inputs.v }}' "$SPECKIT_WORKFLOW_DIR"
        """,
            "-i", "v=" + text)
        .ok();

    assertThat(output("say").get("stdout").asText().lines())
        .containsExactly(text, text, text, box.base.toString());
    assertThat(box.has("x") || box.has("y")).isFalse();
  }

  @Test
  void inputsAreTypedAndAllTheirFaultsAreTold() {
    String flow =
        """
        inputs:
          n: {type: number, default: 1}
          b: {type: boolean, required: true}
          e: {enum: [x, z], default: x}
          integration: {default: auto}
        steps:
          - {id: say, type: shell, run: "echo {{ (true or false) and inputs.b }} {{ (inputs.n) }} {{ inputs.integration }}"}
        """;

    run(flow, "-i", "n=ten", "-i", "e=q")
        .failsWith("`n` must be a number", "`b` is required", "one of ['x', 'z']");
    assertThat(box.has(STATE)).isFalse();
    assertThat(run(flow, "-i", " n = 10.0", "--input", "b=YES", "-i", "other=1").ok().err())
        .contains("no input `other`");
    assertThat(output("say").get("stdout").asText()).isEqualTo("True 10 claude\n");
  }

  @Test
  void everyFaultOfADefinitionIsToldBeforeAnythingRuns() {
    run("""
        requires: {permissions: all}
        steps:
          - {id: a, type: shell, run: touch ran}
          - {id: a, type: shell, run: x, timeout: 0, continue_on_error: "yes"}
          - {id: "b:c", type: gate, message: m, options: [go], verdict_input: v}
          - {id: d, type: while, condition: inputs.x == 1, max_iterations: 0}
          - {id: e, type: fan-in, wait_for: [z]}
          - {id: f, run: make}
        """)
        .failsWith(
            "not `permissions`",
            "line 5: step `a`: `id` is used",
            "`timeout` must be",
            "`continue_on_error` must be",
            "colon",
            "must include reject",
            "not among the `inputs`",
            "always true",
            "`max_iterations`",
            "not an earlier step",
            "needs a `type`");
    assertThat(box.has("ran")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "inputs.nope | default(1, 2);at most one argument",
        "[1,2] | nosuch;the filters are default, join"
      })
  void aFaultyExpressionFailsTheRunWhateverTheStepSays(String expression, String reason) {
    JsonNode run =
        run(
                "steps: [{id: a, type: shell, continue_on_error: true, run: 'echo {{ "
                    + expression
                    + " }}'}]",
                "--json")
            .exits(1)
            .json();

    assertThat(run.get("status").asText()).isEqualTo("failed");
    assertThat(run.get("error").asText()).contains(expression, reason);
  }

  @Test
  void branchesAndLoopsFollowTheResultsOfEarlierSteps() {
    run("""
        steps:
          - {id: try, type: shell, run: exit 3, continue_on_error: true}
          - id: which
            type: switch
            expression: "{{ steps.try.output.exit_code }}"
            cases:
              0: [{id: zero, type: shell, run: echo zero >> log}]
              3:
                - id: check
                  type: if
                  condition: "{{ steps.try.status == 'completed' }}"
                  then: []
                  else: [{id: three, type: shell, run: "echo {{ steps.which.output.matched_case }} >> log"}]
          - id: until
            type: while
            condition: "{{ steps.count.output.data != 3 }}"
            steps: [{id: count, type: shell, output_format: json, run: echo w >> log; wc -l < log}]
          - {id: never, type: while, condition: false, steps: [{id: no, type: shell, run: exit 1}]}
          - {id: twice, type: do-while, condition: true, max_iterations: 2, steps: [{id: d, type: shell, run: echo d >> log}]}
        """)
        .ok();

    assertThat(box.read("log")).isEqualTo("3\nw\nw\nd\nd\n");
    assertThat(output("until:count:1").get("data").asInt()).isEqualTo(3);
    assertThat(output("until").get("exhausted").asBoolean()).isFalse();
    assertThat(output("twice").get("exhausted").asBoolean()).isTrue();
  }

  @Test
  void aFanOutRunsItemsSideBySideAndKeepsTheirOrder() {
    run("""
        steps:
          - {id: list, type: shell, run: "echo '[1,2]'", output_format: json}
          - id: each
            type: fan-out
            items: "{{ steps.list.output.data }}"
            max_concurrency: 2
            step: {id: say, type: shell, timeout: 30, run: "touch {{ item }}; until [ -f 1 -a -f 2 ]; do sleep 0.01; done; printf {{ item }}"}
          - id: all
            type: fan-in
            wait_for: [each]
            output: {text: "{{ fan_in.results[0].results | map('stdout') | join('-') }}"}
        """)
        .ok();

    assertThat(output("all").get("text").asText()).isEqualTo("1-2");
    assertThat(output("each:say:1").get("stdout").asText()).isEqualTo("2");
  }

  @Test
  void aTimeOutEndsTheWholeTree() {
    run("steps: [{id: a, type: shell, timeout: 1.5, run: '(sleep 600 & echo $! > pid); sleep 600'}]")
        .failsWith("timed out after 1.5 s");

    assertThat(output("a").get("exit_code").asInt()).isEqualTo(-1);
    awaitEnd("pid");
  }

  @Test
  void aFailureShowsTheEndOfTheOutput() {
    run("steps: [{id: a, type: shell, run: 'echo no such table >&2; exit 4'}]")
        .failsWith("run r failed at `a`", "exited with 4", "no such table", "workflow resume r");
    run("steps: [{id: a, type: shell, run: echo nope, output_format: json}]")
        .failsWith("its output");
  }

  @Test
  void aCustomStepIsAProgramThatTakesAndGivesJson() {
    String folder = ".specify/workflows/steps/notify/";
    String flow = "steps: [{id: n, type: notify, to: '{{ [1, 2] }}'}]";
    run(flow).failsWith("no step type `notify`");
    box.write(folder + "step.yml", "step: {type_key: notify}");
    box.write(folder + "__init__.py", "");
    run(flow).failsWith("Python class", "step.run");
    box.write(folder + "step.yml", "step: {type_key: notify, run: go}");
    box.write(
        folder + "go",
        "#!/bin/sh\necho \"{\\\"status\\\": \\\"completed\\\", \\\"output\\\": $(cat)}\"");
    box.path(folder + "go").toFile().setExecutable(true);

    run(flow).ok();

    assertThat(output("n").at("/config/to").toString()).isEqualTo("[1,2]");
    assertThat(output("n").at("/context/run_id").asText()).isEqualTo("r");
  }

  @Test
  void anInitStepMakesAProjectInWhichTheNextStepsRun() throws IOException {
    Path empty = Files.createDirectory(box.base.resolve("empty"));
    agent("cat");
    box.in(empty);

    Run run =
        run("steps: [{id: i, type: init, integration: claude}, {id: c, command: speckit.analyze}]")
            .ok();

    assertThat(run.out()).startsWith("/speckit-analyze");
  }

  @Test
  void whatWouldSilentlyMeanSomethingElseIsAFault() {
    run("""
        steps:
          - {id: each, type: fan-out, items: [1], step: {id: one, type: shell, run: 'true'}}
          - {id: join, type: fan-in, wait_for: [one]}
          - {id: blank, command: ""}
          - {id: ask, type: gate, message: m, on_reject: [skip]}
        """)
        .failsWith("`wait_for` names `one`", "`command` is missing", "`on_reject` must be");
  }
}
