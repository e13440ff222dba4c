package dev.specify.run;

import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.launch.Launcher;
import dev.specify.scripts.Scripts;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.workflow.Workflow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What the steps of a run share while one process is at it. */
final class Session {
  private static final String FEATURE_VARIABLE = "SPECIFY_FEATURE_DIRECTORY";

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

  Optional<Feature> activeFeature() {
    Library library = new Library(root.resolve("specs"), root);
    return Scripts.activeFeature(environment.with("SPECIFY_INIT_DIR", root.toString()))
        .filter(Files::isDirectory)
        .map(library::placeOf)
        .map(FeatureReader::read);
  }

  /** The user may have turned to other work while the run waited. */
  void requireOwnFeature() {
    Optional<String> own = state.feature();
    if (own.isEmpty() || environment.variable(FEATURE_VARIABLE).isPresent()) {
      return;
    }
    String active = activeFeature().map(feature -> feature.place().path()).orElse("none");
    if (!active.equals(own.get())) {
      throw new UserError(
          "the run is about " + own.get() + ", and the active feature is now " + active,
          "choose by putting "
              + FEATURE_VARIABLE
              + "="
              + ShellWords.quote(own.get())
              + " before the command");
    }
  }

  void save() {
    folder.save(state);
  }
}
