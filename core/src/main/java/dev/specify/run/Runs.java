package dev.specify.run;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.RunLock;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import dev.specify.launch.Launcher;
import dev.specify.workflow.Input;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowLibrary;
import dev.specify.workflow.WorkflowReader;
import java.nio.file.Path;
import java.util.Objects;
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

  /** Runs an installed workflow, with its overlays. */
  public Ending start(String id, Node inputs) {
    String folder = WorkflowLibrary.folderOf(id);
    Node document = new WorkflowLibrary(new Workspace(root)).definitionToRun(id);
    return start(
        WorkflowReader.read(document, folder + "/workflow.yml"),
        root.resolve(folder),
        true,
        inputs);
  }

  /**
   * @param label the file as the user named it
   */
  public Ending start(Path file, String label, Node inputs) {
    Workflow workflow = WorkflowReader.read(Yaml.parse(Blob.of(file, label)), label);
    return start(workflow, Objects.requireNonNull(file.getParent()), false, inputs);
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
      folder.saveInputs(inputs);
      return proceed(workflow, folder, state, inputs, answer);
    }
  }

  private Ending start(Workflow workflow, Path home, boolean installed, Node given) {
    Node inputs = prepare(workflow, given);
    String id =
        environment
            .variable(ID_VARIABLE)
            .orElseGet(() -> UUID.randomUUID().toString().substring(0, 8));
    RunFolder folder = new RunFolder(root, environment.disk(), id);
    RunLock lock = folder.lock();
    try (lock) {
      folder.reset(workflow, inputs);
      return proceed(
          workflow,
          folder,
          RunState.create(id, workflow.id(), installed, home),
          inputs,
          Optional.empty());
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

  private Ending proceed(
      Workflow workflow,
      RunFolder folder,
      RunState state,
      Node inputs,
      Optional<Gates.Answer> answer) {
    Environment forSteps =
        environment.with(ID_VARIABLE, "").with("SPECKIT_WORKFLOW_DIR", state.workflowFolder());
    Session session = new Session(workflow, folder, state, inputs, forSteps, root, host, launcher);
    if (state.status() == RunStatus.PAUSED) {
      session.requireOwnFeature();
    }
    return new Engine(session, answer).run();
  }
}
