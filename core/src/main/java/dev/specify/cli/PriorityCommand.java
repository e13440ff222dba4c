package dev.specify.cli;

import dev.specify.ops.SetPriority;
import dev.specify.packages.PackageKind;
import java.util.function.Supplier;

/** `set-priority`, for extensions and presets. */
final class PriorityCommand extends ChangeAction {
  private final PackageKind kind;
  private final Supplier<String> name = argument("ID", "Its id or display name.");
  private final Supplier<String> number = argument("PRIORITY", "1 or more; the smallest wins.");

  PriorityCommand(PackageKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    int priority = priority(number.get());
    return apply(
        context,
        context.project(),
        new SetPriority(kind, name.get(), priority),
        outcome ->
            "The "
                + outcome.project().shelf(kind).require(name.get()).label()
                + " has priority "
                + priority);
  }
}
