package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.WorkflowReader;
import java.util.List;
import java.util.function.Supplier;

/** `workflow list` and `workflow step list`. */
final class WorkflowListCommand extends Action {
  private final InstalledKind kind;
  private final Supplier<Boolean> json = jsonFlag();

  WorkflowListCommand(InstalledKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    List<Node> items =
        WorkflowCommands.read(
            context.project(),
            library -> library.registry(kind).all().stream().map(WorkflowView::toJson).toList());
    List<String> builtIn =
        kind == InstalledKind.STEP_TYPE ? WorkflowReader.BUILT_IN_TYPES : List.of();
    Console console = context.console();
    if (json.get()) {
      Node listing = Node.mapping().with(kind.plural(), Node.list(items));
      console.json(builtIn.isEmpty() ? listing : listing.with("built_in", Node.texts(builtIn)));
      return Main.DONE;
    }
    if (!builtIn.isEmpty()) {
      console.line("Built in: " + String.join(", ", builtIn));
    }
    console.table("", items.stream().map(WorkflowListCommand::row).toList());
    if (items.isEmpty()) {
      console.line("No " + kind.noun() + "s are installed.");
      console.hint("find one with " + kind.command("search"));
    }
    return Main.DONE;
  }

  private static List<String> row(Node item) {
    return List.of(
        item.get("id").textOr(""),
        item.get("version").textOr(""),
        WorkflowView.status(item),
        Console.shorten(item.get("description").textOr("")));
  }
}
