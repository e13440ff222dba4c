package dev.specify.run;

import dev.specify.expression.Template;
import dev.specify.expression.Values;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.launch.AgentOptions;
import dev.specify.launch.Launch;
import dev.specify.workflow.WorkflowStep;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps `command` and `prompt`. */
record AgentSteps(Session session) {
  StepResult command(WorkflowStep.Command step, Node scope, String position) {
    String command = step.fullName();
    Node input = Template.evaluate(step.input(), scope);
    Node output =
        Node.mapping()
            .with("command", step.command())
            .with("options", step.agent().options().over(session.workflow.defaults().options()))
            .with("input", input);
    CommandCheck check = new CommandCheck(command, session);
    Node before = session.decide(position, check::baseline);
    check.noteStart();
    session.save();
    String arguments = Values.text(input.get("args"));
    String text = arguments + check.reminder(before, arguments);
    StepResult result =
        call(
            options(step.agent(), scope),
            options -> session.launcher.command(options, command, text),
            step.timeout(),
            output,
            position);
    if (result.status() != RunStatus.COMPLETED) {
      return result;
    }
    Optional<String> shortfall = check.shortfall(before);
    if (shortfall.isEmpty()) {
      check.noteSuccess();
    }
    return shortfall
        .map(
            what ->
                StepResult.failed(
                    result.output(),
                    "the agent exited with 0, but "
                        + what
                        + " (read what it said; if it was denied something, see --yolo)"))
        .orElse(result);
  }

  StepResult prompt(WorkflowStep.Prompt step, Node scope, String position) {
    String prompt = step.prompt().text(scope);
    return call(
        options(step.agent(), scope),
        options -> session.launcher.prompt(options, prompt),
        step.timeout(),
        Node.mapping().with("prompt", prompt),
        position);
  }

  private StepResult call(
      AgentOptions options,
      Function<AgentOptions, Launch> prepare,
      Duration limit,
      Node given,
      String position) {
    Node output = given.with("integration", options.agent()).with("model", options.model());
    try {
      Launch launch = prepare.apply(options);
      return Execution.of(
              launch.agent(), launch::run, limit, session.host.shown(), position, session)
          .result(output.with("integration", launch.agent()).with("dispatched", true));
    } catch (UserError cannotStart) {
      return StepResult.failed(
          output.with("exit_code", 1).with("dispatched", false), StepResult.describe(cannotStart));
    }
  }

  private AgentOptions options(WorkflowStep.Agent own, Node scope) {
    return choose(own, session.workflow.defaults(), template -> template.text(scope));
  }

  /** The step's agent and model, else the workflow's. */
  static AgentOptions choose(
      WorkflowStep.Agent own, WorkflowStep.Agent defaults, Function<Template, String> evaluate) {
    return new AgentOptions(
        first(evaluate, own.integration(), defaults.integration()),
        first(evaluate, own.model(), defaults.model()));
  }

  private static @Nullable String first(
      Function<Template, String> evaluate, Template... templates) {
    return Stream.of(templates)
        .map(evaluate)
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse(null);
  }
}
