package dev.specify.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentStepsTest extends WithWorkflow {
  private static final String CREATE =
      ".specify/scripts/bash/create-new-feature.sh --json --short-name cart cart";

  @Test
  void aStepWithNoAgentUsesTheProjectsAndItsOutputIsShownAndKept() {
    agent("printf '%s\\n' \"$@\" > flags; cat");
    box.variable("SPECKIT_INTEGRATION_CLAUDE_EXTRA_ARGS", "--extra 'a b'");
    String flow =
        "steps: [{id: a, command: speckit.analyze, model: big, input: {args: it's --all}}]";

    assertThat(run(flow).ok().out()).startsWith("/speckit.analyze it's --all");

    assertThat(output("a").get("stdout").asText()).isEqualTo("/speckit.analyze it's --all");
    assertThat(box.read(".specify/workflows/runs/r/output/a.out"))
        .isEqualTo("/speckit.analyze it's --all");
    assertThat(box.read("flags").lines())
        .contains("acceptEdits", "Bash(specify *)", "Bash(.specify/scripts/bash/setup-plan.sh *)")
        .endsWith("--extra", "a b", "--model", "big")
        .doesNotContain("--dangerously-skip-permissions");
    assertThat(run(flow, "--yolo", "--json").ok().json().get("status").asText())
        .isEqualTo("completed");
    assertThat(box.read("flags")).contains("--dangerously-skip-permissions");
  }

  @Test
  void everyAgentOfTheContractGetsItsPromptAndNoAllowAllFlag() throws IOException {
    Path program = agent("printf '%s\\n' \"$@\"; cat");
    for (String row :
        Files.readAllLines(Repository.shared("contract/agents.tsv")).stream().skip(1).toList()) {
      String[] cells = row.split("\t");
      if (!cells[13].equals("-")) {
        box.variable(
            "SPECKIT_INTEGRATION_"
                + cells[0].toUpperCase(Locale.ROOT).replace('-', '_')
                + "_EXECUTABLE",
            program.toString());

        String out =
            run("steps: [{id: a, type: prompt, prompt: two words, integration: " + cells[0] + "}]")
                .ok()
                .out();

        assertThat(out)
            .as(cells[0])
            .contains("two words")
            .doesNotContain("--yolo", "--force", "--always-approve", "dangerously");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "command: speckit.nope;claude has no command `speckit.nope`",
        "command: speckit.plan, integration: gemini;specify integration install gemini",
        "command: speckit.plan, integration: cluade;did you mean `claude`",
        "type: prompt, prompt: p, integration: cline;cannot be started without a person",
        "type: prompt, prompt: p, integration: kilocode;add --yolo"
      })
  void anAgentThatCannotDoItIsNotStarted(String step, String reason) {
    run("steps: [{id: a, " + step + "}]").failsWith(reason);

    assertThat(output("a").get("dispatched").asBoolean()).isFalse();
  }

  @Test
  void anAgentThatExitsWithZeroHavingDoneNothingHasFailed() {
    String specify = "steps: [{id: a, command: speckit.specify, input: {args: a cart}}]";
    agent("true");
    run(specify).failsWith("exited with 0, but no feature is active");
    agent(CREATE);
    resume().failsWith("specs/001-cart/spec.md is missing, or still the template");
    agent("cat > prompt; echo '# Cart' > specs/001-cart/spec.md");
    resume().ok();
    assertThat(box.read("prompt")).contains("attempt has made specs/001-cart. Finish its spec");

    agent("true");
    run(specify).failsWith("it wrote no new spec");
    run("steps: [{id: a, command: speckit.plan}]").failsWith("plan.md is missing");
    box.write("specs/001-cart/tasks.md", "- [ ] T001 One\n- [ ] T002 Two\n");
    run("steps: [{id: a, command: speckit.implement}]").failsWith("it ticked no task");
  }

  @Test
  void aPausedRunDoesNotGoOnWithAnotherFeature() {
    agent(CREATE + "; echo '# Cart' > specs/001-cart/spec.md");
    box.run("workflow", "run", "speckit", "-i", "spec=a cart").ok();
    box.run("script", "create-new-feature", "other work").ok();

    resume("--choice", "approve")
        .failsWith("the run is about specs/001-cart", "SPECIFY_FEATURE_DIRECTORY=specs/001-cart");
  }

  @Test
  void norDoesAFailedRun() {
    agent(CREATE + "; echo '# Cart' > specs/001-cart/spec.md");
    run("steps: [{id: s, command: specify}, {id: p, type: shell, run: 'test -f go'}]").exits(1);
    box.run("script", "create-new-feature", "other work").ok();
    box.write("go", "");

    resume().failsWith("the run is about specs/001-cart");
    box.variable("SPECIFY_FEATURE_DIRECTORY", "specs/001-cart");
    resume().ok();
  }

  @Test
  void aDryRunShowsInputsStepsAndAgentsAndRunsNothing() {
    Path flow =
        file(
            """
        inputs: {n: {type: number, required: true}, model: {default: small}}
        steps:
          - {id: plan, command: plan, model: "{{ inputs.model }}", input: {args: briefly}}
          - id: big
            type: if
            condition: "{{ inputs.n > 1 }}"
            then: [{id: mark, type: shell, run: "touch a\\ntouch b"}]
            else:
              - {id: ask, type: prompt, prompt: Why, integration: "{{ steps.plan.output.integration }}"}
              - {id: lost, command: nothing}
        """);

    var before = box.snapshot();
    Run shown = box.run("workflow", "run", flow, "-i", "n=2", "--dry-run").ok();

    assertThat(shown.out())
        .isEqualTo(
            """
            would run demo 0.0.0
            input n: 2
            input model: 'small'
            plan (command, by claude, model small)
              | speckit.plan briefly
            big (if)
              | {{ inputs.n > 1 }}
              then: mark (shell)
                | touch a
                | touch b
              else: ask (prompt, by {{ steps.plan.output.integration }})
                | Why
              else: lost (command, by claude)
                | speckit.nothing
            """);
    assertThat(shown.err()).contains("claude has no command `speckit.nothing`");
    assertThat(
            box.run("workflow", "run", flow, "-i", "n=2", "--dry-run", "--json")
                .ok()
                .json()
                .at("/steps/0/model")
                .asText())
        .isEqualTo("small");
    box.refused("workflow", "run", flow, "--dry-run").failsWith("`n` is required");
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void aProjectsOwnAgentSaysHowItIsStarted() {
    box.write(
        ".specify/agents/mine.yml",
        "folder: .mine\nheadless: " + agent("echo \"$2\"") + " --print {text}\n");
    box.run("integration", "install", "mine").ok();

    assertThat(run("steps: [{id: a, command: analyze, integration: mine}]").ok().out())
        .startsWith("/speckit.analyze\n");
  }
}
