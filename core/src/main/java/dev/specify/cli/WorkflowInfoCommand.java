package dev.specify.cli;

import dev.specify.catalog.CatalogEntry;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.ops.WorkflowPackageFinder;
import dev.specify.packages.Version;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.OverlayStack;
import dev.specify.workflow.StepType;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowLibrary;
import dev.specify.workflow.WorkflowReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** `workflow info` and `workflow step info`. */
final class WorkflowInfoCommand extends Action {
  private final InstalledKind kind;
  private final Supplier<String> id = argument("ID", "As `list` or `search` shows it.");
  private final Supplier<Boolean> json = jsonFlag();

  WorkflowInfoCommand(InstalledKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    Node facts =
        builtIn()
            .or(
                () ->
                    context
                        .projectIfAny()
                        .flatMap(project -> WorkflowCommands.read(project, this::installed)))
            .orElseGet(() -> listed(context));
    if (json.get()) {
      context.console().json(facts);
    } else {
      print(facts, context.console());
    }
    return Main.DONE;
  }

  private Optional<Node> builtIn() {
    return kind == InstalledKind.STEP_TYPE && WorkflowReader.BUILT_IN_TYPES.contains(id.get())
        ? Optional.of(
            Node.mapping()
                .with("id", id.get())
                .with("name", id.get())
                .with("version", Version.CURRENT)
                .with("description", "A step type that is built into specify.")
                .with("installed", true)
                .with("source", "built-in"))
        : Optional.empty();
  }

  private Optional<Node> installed(WorkflowLibrary library) {
    return library
        .registry(kind)
        .find(id.get())
        .map(
            item -> {
              Node facts = WorkflowView.toJson(item);
              if (kind == InstalledKind.STEP_TYPE) {
                StepType type = StepType.read(item.files(), item.folder());
                return facts.with("author", type.author()).with("program", type.program());
              }
              OverlayStack stack = library.resolve(item.id());
              Workflow workflow = stack.read();
              return facts
                  .with("author", workflow.author())
                  .with("inputs", inputs(workflow))
                  .with("steps", WorkflowView.steps(stack));
            });
  }

  private Node listed(Context context) {
    Environment environment = context.environment();
    WorkflowPackageFinder finder =
        WorkflowCommands.finder(
            kind, context, ProjectRoot.find(environment).orElse(environment.directory()));
    CatalogEntry entry = finder.lookUp(id.get());
    if (!json.get()) {
      context
          .console()
          .hint("it is not installed; " + finder.installCommand(entry) + " installs it");
    }
    return EntryView.toJson(entry, false);
  }

  private static Node inputs(Workflow workflow) {
    Map<String, Node> inputs = new LinkedHashMap<>();
    workflow
        .inputs()
        .forEach(
            (name, input) ->
                inputs.put(
                    name,
                    Node.mapping()
                        .with("type", input.type().word())
                        .with("required", input.required())
                        .with("default", input.fallback())
                        .with("enum", Node.list(input.choices()))));
    return Node.mapping(inputs);
  }

  private static void print(Node facts, Console console) {
    UnaryOperator<String> text = key -> facts.get(key).textOr("");
    console.heading(text.apply("name") + " (" + text.apply("id") + ") " + text.apply("version"));
    text.apply("description").lines().forEach(line -> console.line("  " + line));
    List<List<String>> rows = new ArrayList<>();
    if (facts.has("enabled")) {
      rows.add(List.of("status", WorkflowView.status(facts)));
    }
    Stream.of("author", "source", "catalog", "path", "program")
        .filter(key -> !text.apply(key).isEmpty())
        .forEach(key -> rows.add(List.of(key, text.apply(key))));
    console.table("  ", rows);
    if (!facts.get("inputs").entries().isEmpty()) {
      console.heading("Inputs");
      console.table(
          "  ",
          facts.get("inputs").entries().entrySet().stream()
              .map(it -> inputRow(it.getKey(), it.getValue()))
              .toList());
    }
    if (facts.has("steps")) {
      console.heading("Steps");
      WorkflowView.printSteps(facts.get("steps"), console);
    }
  }

  private static List<String> inputRow(String name, Node input) {
    String need = input.get("required").boolOr(false) ? "required" : "optional";
    return List.of(
        name,
        input.get("type").textOr(""),
        input.has("default") ? "default " + input.get("default") : need,
        input.get("enum").items().isEmpty() ? "" : "one of " + input.get("enum"));
  }
}
