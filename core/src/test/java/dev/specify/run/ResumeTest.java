package dev.specify.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.Json;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest extends WithWorkflow {
  /** Each step kills specify if the file `kill` names it, before doing its own work. */
  private static final String NESTED =
      """
      steps:
        - {id: first, type: shell, run: "set -- first; . ./step"}
        - id: loop
          type: do-while
          condition: "{{ steps.count.output.data < 2 }}"
          steps:
            - {id: count, type: shell, output_format: json, run: "n=$(grep -c count log); set -- count$n; . ./step; echo $((n+1))"}
            - id: branch
              type: if
              condition: "{{ steps.count.output.data == 2 }}"
              then:
                - id: each
                  type: fan-out
                  items: [x, z]
                  step: {id: one, type: shell, run: "set -- {{ item }}; . ./step; echo $1"}
        - {id: last, type: shell, run: "set -- last; . ./step; echo {{ steps.each.output.results | map('stdout') }}"}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"first", "count0", "count1", "x", "z", "last"})
  void aKilledRunEndsAsAnUndisturbedOneDoes(String victim) {
    box.write(
        "step",
        "if [ -f kill-$1 ]; then rm kill-$1; echo $$ > pid; kill -9 $PPID; sleep 600; fi; echo $1 >> log");
    run(NESTED).ok();
    JsonNode undisturbed = Parsers.json(box.read(STATE)).get("step_results");
    box.delete("log");
    box.write("kill-" + victim, "");

    Sandbox.finish(box.start("workflow", "run", file(NESTED))).exits(137);
    awaitEnd("pid");
    assertThat(box.run("workflow", "status").ok().out()).contains("killed");
    resume().ok();

    assertThat(box.read("log").lines())
        .containsExactly("first", "count0", "count1", "x", "z", "last");
    assertThat(Parsers.json(box.read(STATE)).get("step_results")).isEqualTo(undisturbed);
  }

  @Test
  void ofTwoResumesOneProceedsAndCtrlCPausesIt() {
    run("steps: [{id: a, type: shell, run: '[ -f go ] || exit 1; [ -f pid ] && exit; sleep 600 & echo $! > p; mv p pid; wait'}]")
        .exits(1);
    box.write("go", "");
    Process first = box.start("workflow", "resume", "r", "--json");
    await(() -> box.has("pid"));

    resume().failsWith("going on in another process");
    assertThat(box.run("workflow", "status").ok().out()).contains("running");
    // Not SIGINT, which a process started in the background of a script ignores.
    first.toHandle().destroy();

    assertThat(Sandbox.finish(first).json().get("status").asText()).isEqualTo("paused");
    awaitEnd("pid");
    resume().ok();
    resume().failsWith("is completed");
  }

  @Test
  void aChoiceAnswersOneGateOnce() {
    JsonNode paused =
        run(
                """
            steps:
              - id: loop
                type: while
                condition: true
                max_iterations: 3
                steps:
                  - {id: work, type: shell, run: echo w >> log}
                  - {id: ok, type: gate, message: "Go on?"}
            """,
                "--json")
            .ok()
            .json();

    assertThat(paused)
        .isEqualTo(
            Parsers.json(
                """
        {"run_id": "r", "workflow_id": "demo", "status": "paused", "current_step_id": "ok", "current_step_index": 0,
         "gate": {"step_id": "ok", "message": "Go on?", "options": ["approve", "reject"], "choice": null}}
        """));
    resume("--choice", "maybe").failsWith("choose from approve, reject");
    assertThat(resume("--choice", "Approve").ok().out()).contains("paused at `loop:ok:1`");
    assertThat(resume("--choice", "reject", "--json").exits(1).json().at("/gate/choice").asText())
        .isEqualTo("reject");
    resume().failsWith("is aborted");
    assertThat(box.read("log")).isEqualTo("w\nw\n");
  }

  @Test
  void aVerdictInputAnswersAGateAndARetryEmptiesIt() {
    String flow =
        "inputs: {v: {default: ''}}\nsteps: [{id: g, type: gate, message: m, on_reject: retry, verdict_input: v}]";

    run(flow, "-i", "v=perhaps").failsWith("not among approve, reject");
    assertThat(resume("-i", "v=REJECT").ok().out()).contains("paused");
    assertThat(resume().ok().out()).contains("paused");
    assertThat(resume("-i", "v=approve").ok().out()).contains("completed");
  }

  @Test
  void aTerminalGetsTheFileAndAMenu() {
    box.write("notes.md", "Read me");
    String flow = "steps: [{id: g, type: gate, message: m, show_file: notes.md}]";

    box.onTerminal().typing("\nwhat\n1\n");
    assertThat(run(flow).ok().err()).contains("| Read me", "2 reject");
    assertThat(output("g").get("choice").asText()).isEqualTo("approve");
    assertThat(run(flow).exits(1).err()).contains("aborted");
  }

  @Test
  void aBranchThatWasEnteredIsFinishedWhateverTheNewInputs() {
    run("""
        inputs: {go: {type: boolean, default: true}}
        steps:
          - id: b
            type: if
            condition: "{{ inputs.go }}"
            then: [{id: a, type: shell, run: echo a >> log}, {id: t, type: shell, run: "[ {{ inputs.go }} = False ] && echo t >> log"}]
        """)
        .exits(1);

    resume("-i", "go=no").ok();

    assertThat(box.read("log")).isEqualTo("a\nt\n");
  }

  @Test
  void aRunThatSpecKitPausedGoesOn() {
    run("steps: [{id: a, type: shell, run: echo a >> log}, {id: g, type: gate, message: m}]").ok();
    box.edit(STATE, text -> Json.write(Json.parse(text, "").without("specify")));

    assertThat(resume("--choice", "approve").ok().out()).contains("completed");
    assertThat(box.read("log")).isEqualTo("a\n");
  }

  @Test
  void aDamagedRunIsNamedAndHidesNoOther() {
    run("steps: [{id: a, type: shell, run: 'true'}]").ok();
    box.write(".specify/workflows/runs/bad/state.json", "{}");

    Run list = box.run("workflow", "status", "--json").ok();

    assertThat(list.json().findValuesAsText("run_id")).containsExactly("r");
    assertThat(list.err()).contains("runs/bad/state.json");
    assertThat(box.run("workflow", "status", "r", "--json").json().at("/steps/a").asText())
        .isEqualTo("completed");
    box.refused("workflow", "resume", "nope").failsWith("no run `nope`");
    box.refused("workflow", "status", "../r").failsWith("cannot be the id");
  }

  @Test
  void aLogThatIsALinkIsNotWrittenThrough() throws IOException {
    run("steps: [{id: g, type: gate, message: m}]").ok();
    Path outside = Files.writeString(box.base.resolve("outside"), "mine");
    String log = ".specify/workflows/runs/r/log.jsonl";
    box.delete(log);
    Files.createSymbolicLink(box.path(log), outside);

    resume().failsWith(log);

    assertThat(outside).hasContent("mine");
  }

  @Test
  void anItemWhoseThreadDiesIsNotTakenForFinished() {
    box.on(
        (Disk)
            Proxy.newProxyInstance(
                Disk.class.getClassLoader(),
                new Class<?>[] {Disk.class},
                (self, method, arguments) -> {
                  if (method.getName().equals("create")
                      && ((Blob) arguments[1])
                          .text()
                          .contains("\"current_step_id\": \"each:one:1\"")) {

                    throw new OutOfMemoryError();
                  }
                  return method.invoke(Disk.REAL, arguments);
                }));
    run("steps: [{id: each, type: fan-out, items: [a, b], step: {id: one, type: shell, run: 'echo {{ item }} >> log'}}]")
        .exits(1);

    box.on(Disk.REAL);
    resume().ok();

    assertThat(box.read("log")).isEqualTo("a\nb\n");
  }
}
