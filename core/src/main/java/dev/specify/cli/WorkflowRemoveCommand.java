package dev.specify.cli;

import dev.specify.ops.RemoveWorkflow;
import dev.specify.ops.Step;
import dev.specify.workflow.InstalledKind;
import java.util.function.Supplier;

/** `workflow remove` and `workflow step remove`. */
final class WorkflowRemoveCommand extends ChangeAction {
  private final InstalledKind kind;
  private final Supplier<String> id = argument("ID", "As `list` shows it.");

  WorkflowRemoveCommand(InstalledKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    Step remove = new RemoveWorkflow(kind, id.get(), onEdit());
    return apply(
        context, context.project(), remove, outcome -> "Removed the " + kind.label(id.get()));
  }
}
