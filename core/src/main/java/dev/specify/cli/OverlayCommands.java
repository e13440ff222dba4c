package dev.specify.cli;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.ops.AddOverlay;
import dev.specify.ops.EditOverlay;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.WorkflowLibrary;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The commands of `specify workflow overlay`. */
final class OverlayCommands {
  private OverlayCommands() {}

  static Group group() {
    return new Group()
        .add("add", "Copy an overlay's file into the project.", Add::new)
        .add("list", "List a workflow's overlays, the one that wins first.", Listing::new)
        .add(
            "enable",
            "Switch one on again.",
            () -> new Edit("Enabled", it -> it.with("enabled", true)))
        .add(
            "disable",
            "Switch one off, keeping its file.",
            () -> new Edit("Disabled", it -> it.with("enabled", false)))
        .add("set-priority", "Move one in the stack; the smallest number wins.", SetPriority::new)
        .add(
            "remove",
            "Delete one, after saving a copy.",
            () -> new Edit("Removed", it -> Node.NULL));
  }

  private static final class Add extends ChangeAction {
    private final Supplier<String> file = argument("FILE", "The overlay's YAML file.");
    private final Supplier<Optional<String>> priority =
        option("--priority", "N", "The smallest wins (default: the file's, or 10).");

    Add() {
      super("Replace an overlay of the same id");
    }

    @Override
    int run(Context context) {
      ProjectAccess project = context.project();
      AddOverlay add =
          new AddOverlay(
              Blob.of(context.environment().path(file.get()), file.get()),
              priority.get().map(this::priority).orElse(null),
              force.get());
      Overlay overlay = add.given();
      return apply(
          context,
          project,
          add,
          outcome ->
              "Added the overlay `%s`; `specify workflow resolve %s` shows the result"
                  .formatted(overlay.id(), overlay.workflow()));
    }
  }

  private static final class Listing extends Action {
    private final Supplier<String> workflow = argument("WORKFLOW", "The workflow's id.");
    private final Supplier<Boolean> json = jsonFlag();

    @Override
    int run(Context context) {
      List<Overlay> overlays = WorkflowCommands.read(context.project(), this::overlays);
      Console console = context.console();
      if (json.get()) {
        console.json(
            Node.mapping()
                .with("overlays", Node.list(overlays.stream().map(Listing::toJson).toList())));
      } else if (overlays.isEmpty()) {
        console.line("The workflow `" + workflow.get() + "` has no overlays.");
        console.hint("add one with `specify workflow overlay add FILE`");
      } else {
        console.table(
            "",
            overlays.stream()
                .map(
                    it ->
                        List.of(
                            it.id(),
                            "priority " + it.priority(),
                            it.enabled() ? "enabled" : "disabled",
                            it.file()))
                .toList());
      }
      return Main.DONE;
    }

    /** Overlays outlive their workflow; where there is neither, the id is mistyped. */
    private List<Overlay> overlays(WorkflowLibrary library) {
      List<Overlay> overlays = library.overlays(workflow.get());
      if (overlays.isEmpty()) {
        library.registry(InstalledKind.WORKFLOW).require(workflow.get());
      }
      return overlays;
    }

    private static Node toJson(Overlay overlay) {
      return Node.mapping()
          .with("id", overlay.id())
          .with("priority", overlay.priority())
          .with("enabled", overlay.enabled())
          .with("path", overlay.file());
    }
  }

  /** A change to one installed overlay. */
  private abstract static class OneOverlay extends ChangeAction {
    private final Supplier<String> workflow = argument("WORKFLOW", "The workflow's id.");
    private final Supplier<String> overlay = argument("OVERLAY", "The overlay's id.");

    final int edit(Context context, String done, UnaryOperator<Node> change) {
      Step step = new EditOverlay(workflow.get(), overlay.get(), change);
      return apply(
          context,
          context.project(),
          step,
          outcome -> done + " the overlay `" + overlay.get() + "`");
    }
  }

  private static final class Edit extends OneOverlay {
    private final String done;
    private final UnaryOperator<Node> change;

    Edit(String done, UnaryOperator<Node> change) {
      this.done = done;
      this.change = change;
    }

    @Override
    int run(Context context) {
      return edit(context, done, change);
    }
  }

  private static final class SetPriority extends OneOverlay {
    private final Supplier<String> number = argument("N", "1 or more; the smallest wins.");

    @Override
    int run(Context context) {
      int priority = priority(number.get());
      return edit(
          context, "Set the priority " + priority + " for", it -> it.with("priority", priority));
    }
  }
}
