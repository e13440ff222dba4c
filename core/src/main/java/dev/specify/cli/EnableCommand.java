package dev.specify.cli;

import dev.specify.ops.SetEnabled;
import dev.specify.packages.PackageKind;
import java.util.function.Supplier;

/** `enable` and `disable`, for extensions and presets. */
final class EnableCommand extends ChangeAction {
  private final PackageKind kind;
  private final boolean enabled;
  private final Supplier<String> name = argument("ID", "Its id or display name.");

  EnableCommand(PackageKind kind, boolean enabled) {
    this.kind = kind;
    this.enabled = enabled;
  }

  @Override
  int run(Context context) {
    return apply(
        context,
        context.project(),
        new SetEnabled(kind, name.get(), enabled),
        outcome ->
            "The "
                + outcome.project().shelf(kind).require(name.get()).label()
                + (outcome.changesAnything() ? " is now " : " is already ")
                + (enabled ? "enabled" : "disabled"));
  }
}
