package dev.specify.run;

import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.RunLock;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.launch.Launcher;
import dev.specify.workflow.Input;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowLibrary;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** Starts and resumes the runs of one project. */
public final class Runs {
  static final String ID_VARIABLE = "SPECKIT_WORKFLOW_RUN_ID";

  /**
   * How a run has ended, for now.
   *
   * @param interrupted whether by Ctrl-C
   */
  public record Ending(RunState state, boolean interrupted) {}

  private final Environment environment;
  private final Path root;
  private final Host host;
  private final Launcher launcher;

  public Runs(Environment environment, Path root, Host host, boolean yolo) {
    this.environment = environment;
    this.root = root;
    this.host = host;
    // A step may start a run of its own, which must not take this one's id.
    this.launcher = new Launcher(environment.with(ID_VARIABLE, ""), root, yolo);
  }

  public Ending start(Definition definition, Node given) {
    Workflow workflow = definition.workflow();
    Node inputs = prepare(workflow, given);
    String id =
        environment
            .variable(ID_VARIABLE)
            .orElseGet(() -> UUID.randomUUID().toString().substring(0, 8));
    RunFolder folder = new RunFolder(root, environment.disk(), id);
    RunLock lock = folder.lock();
    try (lock) {
      folder.reset(workflow, inputs);
      return new Engine(
              session(workflow, folder, RunState.create(id, definition), inputs), Optional.empty())
          .run();
    }
  }

  /** Refuses what {@link #start} would refuse before the first step, and writes nothing. */
  public RunPreview preview(Definition definition, Node given) {
    Workflow workflow = definition.workflow();
    return new RunPreview(workflow, prepare(workflow, given), launcher);
  }

  /**
   * @param choice the answer to the gate that the run waits at
   */
  public Ending resume(String id, Node newInputs, Optional<String> choice) {
    RunFolder folder = new RunFolder(root, environment.disk(), id);
    // Before the lock makes a folder for a run that is not there.
    folder.state();
    RunLock lock = folder.lock();
    try (lock) {
      RunState state = folder.state();
      if (state.status() == RunStatus.COMPLETED || state.status() == RunStatus.ABORTED) {
        throw new UserError(
            "the run `" + id + "` is " + state.status().word() + ", and cannot be resumed",
            "start a new one with `specify workflow run`");
      }
      state.installedWorkflow().ifPresent(new WorkflowLibrary(new Workspace(root))::requireEnabled);
      Workflow workflow = folder.workflow();
      Node inputs = prepare(workflow, newInputs.over(folder.inputs()));
      Optional<Gates.Answer> answer = choice.map(word -> Gates.Answer.to(state, word));
      Session session = session(workflow, folder, state, inputs);
      session.feature().requireStillActive();
      folder.saveInputs(inputs);
      return new Engine(session, answer).run();
    }
  }

  /** Says all that can be known to be wrong before a step runs, and returns the typed inputs. */
  private Node prepare(Workflow workflow, Node given) {
    workflow.customTypes().forEach(type -> CustomSteps.program(root, type));
    workflow.expressionFaults().forEach(host::warn);
    for (String name : given.entries().keySet()) {
      if (!workflow.inputs().containsKey(name)) {
        host.warn(
            "the workflow has no input `"
                + name
                + "`; "
                + Suggestion.among(name, workflow.inputs().keySet())
                + "it is left out");
      }
    }
    Node inputs = workflow.resolveInputs(given);
    for (Input input : workflow.inputs().values()) {
      if (input.isAuto(inputs.get(input.name()))) {
        inputs = inputs.with(input.name(), launcher.defaultAgent().orElse("auto"));
      }
    }
    return inputs;
  }

  private Session session(Workflow workflow, RunFolder folder, RunState state, Node inputs) {
    Environment forSteps =
        environment.with(ID_VARIABLE, "").with("SPECKIT_WORKFLOW_DIR", state.workflowFolder());
    return new Session(workflow, folder, state, inputs, forSteps, root, host, launcher);
  }
}
