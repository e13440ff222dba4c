package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.workflow.OverlayStack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** `workflow resolve`. */
final class WorkflowResolveCommand extends Action {
  private final Supplier<String> id = argument("ID", "An installed workflow.");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    OverlayStack stack =
        WorkflowCommands.read(context.project(), library -> library.resolve(id.get()));
    List<Node> layers = new ArrayList<>();
    stack
        .overlays()
        .forEach(it -> layers.add(layer(it.layer(), it.file()).with("priority", it.priority())));
    layers.add(layer(OverlayStack.BASE, stack.baseFile()).with("priority", Node.NULL));
    Console console = context.console();
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("id", id.get())
              .with("layers", Node.list(layers))
              .with("steps", WorkflowView.steps(stack)));
    } else {
      console.heading("Layers, the one that wins first");
      console.table(
          "  ",
          layers.stream()
              .map(
                  it ->
                      Stream.of("layer", "priority", "path")
                          .map(key -> it.get(key).textOr(""))
                          .toList())
              .toList());
      console.heading("Steps");
      WorkflowView.printSteps(WorkflowView.steps(stack), console);
    }
    // After the listing, which shows where a faulty step comes from.
    stack.read();
    return Main.DONE;
  }

  private static Node layer(String name, String path) {
    return Node.mapping().with("layer", name).with("path", path);
  }
}
