package dev.specify.cli;

import dev.specify.ops.SetWorkflowEnabled;
import java.util.function.Supplier;

/** `workflow enable` and `workflow disable`. */
final class WorkflowEnableCommand extends ChangeAction {
  private final boolean enabled;
  private final Supplier<String> id = argument("ID", "As `list` shows it.");

  WorkflowEnableCommand(boolean enabled) {
    this.enabled = enabled;
  }

  @Override
  int run(Context context) {
    return apply(
        context,
        context.project(),
        new SetWorkflowEnabled(id.get(), enabled),
        outcome ->
            "The workflow `"
                + id.get()
                + (outcome.changesAnything() ? "` is now " : "` is already ")
                + (enabled ? "enabled" : "disabled"));
  }
}
