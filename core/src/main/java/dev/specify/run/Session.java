package dev.specify.run;

import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.launch.Launcher;
import dev.specify.workflow.Workflow;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What the steps of a run share while one process is at it. */
final class Session {

  final Workflow workflow;
  final RunFolder folder;
  final RunState state;
  final Environment environment;
  final Path root;
  final Host host;
  final Launcher launcher;
  private volatile Node inputs;

  Session(
      Workflow workflow,
      RunFolder folder,
      RunState state,
      Node inputs,
      Environment environment,
      Path root,
      Host host,
      Launcher launcher) {
    this.launcher = launcher;
    this.workflow = workflow;
    this.folder = folder;
    this.state = state;
    this.inputs = inputs;
    this.environment = environment;
    this.root = root;
    this.host = host;
  }

  Node input(String name) {
    return inputs.get(name);
  }

  synchronized void emptyInput(String name) {
    inputs = inputs.with(name, "");
    folder.saveInputs(inputs);
  }

  /**
   * The names that an expression can use. What is declared is there, as null until it has a value.
   */
  Node scope(Place place) {

    Map<String, Node> steps = new LinkedHashMap<>();
    workflow.allSteps().forEach(step -> steps.put(step.id(), Node.NULL));
    steps.putAll(state.results());
    steps.putAll(place.ownResults());
    return Node.mapping()
        .with("inputs", workflow.everyInput(inputs))
        .with("steps", Node.mapping(steps))
        .with("item", place.item())
        .with("fan_in", Node.NULL)
        .with(
            "context",
            Node.mapping()
                .with("run_id", state.id())
                .with("workflow_dir", state.workflowFolder())
                .with("yolo", launcher.yolo()));
  }

  /**
   * Decides once for a position: a resumed run goes the way that it was going, whatever changed.
   */
  Node decide(String position, Supplier<Node> decision) {
    String key = position + "?";
    Node decided = state.recall(key).orElseGet(decision);
    state.remember(key, decided);
    return decided;
  }

  void undecide(String position) {
    state.forget(position + "?");
  }

  RunFeature feature() {
    return new RunFeature(environment, root, state);
  }

  void save() {
    folder.save(state);
  }
}
