package dev.specify.run;

import dev.specify.io.ChildProcess;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.workflow.WorkflowStep;
import dev.specify.workflow.WorkflowStep.Body;
import java.util.List;
import java.util.Optional;

/**
 * Walks the steps. To resume, it walks the top-level step that was under way again, and takes what
 * is remembered for a position in place of doing it.
 */
final class Engine {
  private final Session session;
  private final RunState state;
  private final AgentSteps agents;
  private final Gates gates;

  Engine(Session session, Optional<Gates.Answer> answer) {
    this.session = session;
    this.state = session.state;
    this.agents = new AgentSteps(session);
    this.gates = new Gates(session, answer);
  }

  Runs.Ending run() {
    state.set(RunStatus.RUNNING, null, null);
    session.save();
    session.host.progress("Run " + state.id() + " of " + session.workflow.id());
    List<WorkflowStep> steps = session.workflow.steps();
    boolean interrupted = false;
    try {
      for (int index = state.index(); index < steps.size(); index++) {
        if (index > state.index()) {
          state.advanceTo(index);
        }
        step(steps.get(index), Place.TOP);
      }
      state.advanceTo(steps.size() - 1);
      state.set(RunStatus.COMPLETED, null, null);
    } catch (Stop stop) {
      interrupted = stop.interrupted;
      state.reach(stop.step);
      state.set(stop.status, stop.getMessage(), stop.position);
      if (interrupted || stop.status != RunStatus.PAUSED) {
        String event = "workflow_" + (interrupted ? "interrupted" : stop.status.word());
        session.folder.log(
            event, Node.mapping().with("step_id", stop.step).with("error", stop.getMessage()));
      }
    }
    session.save();
    session.folder.log("workflow_finished", Node.mapping().with("status", state.status().word()));
    return new Runs.Ending(state, interrupted);
  }

  void steps(List<WorkflowStep> steps, Place place) {
    steps.forEach(step -> step(step, place));
  }

  /** Returns only if the run may go on. */
  void step(WorkflowStep step, Place place) {
    String position = place.position(step);
    Optional<Node> finished = state.recall(position);
    if (finished.isPresent()) {
      place.record(step, finished.get(), state);
      return;
    }
    String key = place.key(step);
    Node about = Node.mapping().with("step_id", key).with("type", step.type());
    state.reach(key);
    session.save();
    session.folder.log("step_started", about);
    session.host.progress(
        "==> "
            + key
            + " ("
            + (step.body() instanceof WorkflowStep.Command command
                ? command.command()
                : step.type())
            + ")");
    StepResult result = attempt(step, place);
    place.record(step, result.toNode(step.type()), state);
    session.folder.log("step_completed", about.with("status", result.status().word()));
    if (result.status() == RunStatus.FAILED && step.continueOnError()) {
      session.folder.log("step_continue_on_error", about.with("error", result.error()));
      session.host.warn("`" + key + "` failed, and the run goes on: " + result.error());
    } else if (result.status() != RunStatus.COMPLETED && result.status() != RunStatus.SKIPPED) {
      throw stop(step, place, result, false);
    }
    // A container is walked again, since that is what brings back its children's results.
    if (step.body().children().isEmpty()) {
      state.remember(position, result.toNode(step.type()));
      session.save();
    }
  }

  /** A faulty expression or an interrupt stops the run, whatever `continue_on_error` says. */
  private StepResult attempt(WorkflowStep step, Place place) {
    try {
      if (Thread.interrupted()) {
        throw new ChildProcess.Interrupted();
      }
      return perform(step, place);
    } catch (UserError fault) {
      StepResult result = StepResult.failed(Node.mapping(), StepResult.describe(fault));
      place.record(step, result.toNode(step.type()), state);
      throw stop(step, place, result, false);
    } catch (ChildProcess.Interrupted interrupted) {
      if (!(step.body() instanceof WorkflowStep.Command
          || step.body() instanceof WorkflowStep.Prompt)) {
        throw stop(step, place, new StepResult(RunStatus.PAUSED, Node.NULL, null), true);
      }
      StepResult result =
          StepResult.failed(
              Node.mapping().with("exit_code", ChildProcess.Interrupted.EXIT_CODE),
              "the agent was interrupted");
      place.record(step, result.toNode(step.type()), state);
      throw stop(step, place, result, true);
    }
  }

  private StepResult perform(WorkflowStep step, Place place) {
    Body body = step.body();
    Node scope = session.scope(place);
    String position = place.position(step);
    if (body instanceof WorkflowStep.Command command) {
      return agents.command(command, scope, position);
    } else if (body instanceof WorkflowStep.Prompt prompt) {
      return agents.prompt(prompt, scope, position);
    } else if (body instanceof WorkflowStep.Shell shell) {
      return ShellSteps.run(shell, scope, position, session);
    } else if (body instanceof WorkflowStep.Gate gate) {
      return gates.pass(step, gate, place);
    } else if (body instanceof WorkflowStep.Init init) {
      return InitSteps.run(init, scope, position, session);
    } else if (body instanceof WorkflowStep.Custom custom) {
      return CustomSteps.run(step, custom, place, session);
    } else if (body instanceof WorkflowStep.FanOut fanOut) {
      return new FanOuts(this, session).spread(step, fanOut, place);
    } else if (body instanceof WorkflowStep.FanIn fanIn) {
      return FanOuts.gather(fanIn, scope);
    } else if (body instanceof WorkflowStep.If branch) {
      return new Branches(this, session).branch(step, branch, place);
    } else if (body instanceof WorkflowStep.Switch choice) {
      return new Branches(this, session).choose(step, choice, place);
    }
    return new Branches(this, session).loop(step, (WorkflowStep.Loop) body, place);
  }

  private Stop stop(WorkflowStep step, Place place, StepResult result, boolean interrupted) {
    String key = place.key(step);
    if (result.status() == RunStatus.FAILED) {
      session.folder.log(
          "step_failed", Node.mapping().with("step_id", key).with("error", result.error()));
    }
    return new Stop(result.status(), key, place.position(step), result.error(), interrupted);
  }
}
