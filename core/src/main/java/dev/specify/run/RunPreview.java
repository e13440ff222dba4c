package dev.specify.run;

import dev.specify.expression.Template;
import dev.specify.expression.Values;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.launch.AgentOptions;
import dev.specify.launch.Launch;
import dev.specify.launch.Launcher;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowStep;
import dev.specify.workflow.WorkflowStep.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every step that a run could take, and who would do it. Making one runs and writes nothing. */
public final class RunPreview {
  /** The names that have a value only once the run is under way. */
  private static final Pattern LATER =
      Pattern.compile("(?<![\\w.-])(?:steps|item|fan_in|context)\\b");

  /**
   * @param depth how many steps it is nested in
   * @param branch the list of its parent that it is in, if there are several; else empty
   * @param does its command, script, prompt or test, with expressions as they are written
   */
  public record Planned(
      WorkflowStep step, int depth, String branch, String does, Optional<Call> call) {}

  /**
   * @param problem why the agent could not be started now
   */
  public record Call(@Nullable String agent, @Nullable String model, @Nullable String problem) {}

  private final Workflow workflow;
  private final Node inputs;
  private final Launcher launcher;
  private final List<Planned> steps = new ArrayList<>();

  RunPreview(Workflow workflow, Node inputs, Launcher launcher) {
    this.workflow = workflow;
    this.inputs = workflow.everyInput(inputs);
    this.launcher = launcher;
    workflow.steps().forEach(step -> plan(step, 0, ""));
  }

  public Workflow workflow() {
    return workflow;
  }

  public Node inputs() {
    return inputs;
  }

  /** In the order of the file. */
  public List<Planned> steps() {
    return List.copyOf(steps);
  }

  private void plan(WorkflowStep step, int depth, String branch) {
    Body body = step.body();
    steps.add(new Planned(step, depth, branch, describe(body).strip(), call(body)));
    if (body instanceof WorkflowStep.If choice) {
      choice.then().forEach(child -> plan(child, depth + 1, "then"));
      choice.otherwise().forEach(child -> plan(child, depth + 1, "else"));
    } else if (body instanceof WorkflowStep.Switch choice) {
      choice.cases().forEach((key, list) -> list.forEach(it -> plan(it, depth + 1, "case " + key)));
      choice.otherwise().forEach(child -> plan(child, depth + 1, "default"));
    } else {
      body.children().forEach(child -> plan(child, depth + 1, ""));
    }
  }

  private static String describe(Body body) {
    if (body instanceof WorkflowStep.Command command) {
      return command.fullName() + " " + Values.text(command.input().get("args"));
    } else if (body instanceof WorkflowStep.Prompt prompt) {
      return prompt.prompt().written();
    } else if (body instanceof WorkflowStep.Shell shell) {
      return shell.run().written();
    } else if (body instanceof WorkflowStep.Gate gate) {
      return gate.message().written();
    } else if (body instanceof WorkflowStep.If choice) {
      return choice.condition().written();
    } else if (body instanceof WorkflowStep.Switch choice) {
      return choice.expression().written();
    } else if (body instanceof WorkflowStep.Loop loop) {
      return loop.condition().written();
    } else if (body instanceof WorkflowStep.FanOut fanOut) {
      return Values.text(fanOut.items());
    } else if (body instanceof WorkflowStep.FanIn fanIn) {
      return String.join(", ", fanIn.waitFor());
    }
    Node fields =
        body instanceof WorkflowStep.Init init
            ? init.fields()
            : ((WorkflowStep.Custom) body).config();
    return Values.text(fields.without("id", "type"));
  }

  private Optional<Call> call(Body body) {
    if (body instanceof WorkflowStep.Command command) {
      return Optional.of(call(command.agent(), it -> launcher.command(it, command.fullName(), "")));
    }
    return body instanceof WorkflowStep.Prompt prompt
        ? Optional.of(call(prompt.agent(), it -> launcher.prompt(it, "")))
        : Optional.empty();
  }

  private Call call(WorkflowStep.Agent own, Function<AgentOptions, Launch> prepare) {
    AgentOptions options = AgentSteps.choose(own, workflow.defaults(), this::asFarAsKnown);
    String named = Objects.requireNonNullElse(options.agent(), "auto");
    if (Template.of(named).hasBlock()) {
      return new Call(named, options.model(), null);
    }
    try {
      return new Call(prepare.apply(options).agent(), options.model(), null);
    } catch (UserError cannotStart) {
      String agent = named.equals("auto") ? launcher.defaultAgent().orElse(null) : named;
      return new Call(agent, options.model(), StepResult.describe(cannotStart));
    }
  }

  private String asFarAsKnown(Template template) {
    try {
      return LATER.matcher(template.written()).find()
          ? template.written()
          : template.text(Node.mapping().with("inputs", inputs));
    } catch (UserError failsOnlyIfReached) {
      return template.written();
    }
  }
}
