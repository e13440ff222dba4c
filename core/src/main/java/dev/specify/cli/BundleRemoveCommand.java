package dev.specify.cli;

import dev.specify.ops.BundleChange;
import java.util.function.Supplier;

/** `bundle remove`. */
final class BundleRemoveCommand extends ChangeAction {
  private final Supplier<String> id = argument("ID", "As `bundle list` shows it.");

  @Override
  int run(Context context) {
    return apply(
        context,
        context.project(),
        BundleChange.remove(id.get(), onEdit()),
        outcome -> "Removed the bundle " + id.get());
  }
}
