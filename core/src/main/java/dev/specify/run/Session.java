package dev.specify.run;

import dev.specify.io.Environment;
import java.util.LinkedHashMap;
import java.util.Map;
import dev.specify.io.Node;
import java.nio.file.Path;
import java.util.function.Supplier;
import dev.specify.workflow.Workflow;

/** What the steps of a run share while one process is at it. */
final class Session {
  final Workflow workflow;
  final RunFolder folder;
  final RunState state;
  final Environment environment;
  final Path root;
  final Host host;
  private volatile Node inputs;

  Session(Workflow workflow, RunFolder folder, RunState state, Node inputs, Environment environment, Path root, Host host) {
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

  /** The names that an expression can use. What is declared is there, as null until it has a value. */
  Node scope(Place place) {
    Map<String, Node> declared = new LinkedHashMap<>();
    workflow.inputs().keySet().forEach(name -> declared.put(name, input(name)));
    Map<String, Node> steps = new LinkedHashMap<>();
    workflow.allSteps().forEach(step -> steps.put(step.id(), Node.NULL));
    steps.putAll(state.results());
    steps.putAll(place.ownResults());
    return Node.mapping()
        .with("inputs", Node.mapping(declared))
        .with("steps", Node.mapping(steps))
        .with("item", place.item())
        .with("fan_in", Node.NULL)
        .with("context", Node.mapping().with("run_id", state.id()).with("workflow_dir", state.workflowFolder()));
  }

  /** Decides once for a position: a resumed run goes the way that it was going, whatever changed. */
  Node decide(String position, Supplier<Node> decision) {
    String key = position + "?";
    Node decided = state.recall(key).orElseGet(decision);
    state.remember(key, decided);
    return decided;
  }

  void save() {
    folder.save(state);
  }
}
