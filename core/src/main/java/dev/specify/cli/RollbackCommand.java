package dev.specify.cli;

import dev.specify.ops.RollBack;
import dev.specify.packages.PackageKind;
import java.util.function.Supplier;

/** `extension rollback` and `preset rollback`. */
final class RollbackCommand extends ChangeAction {
  private final PackageKind kind;
  private final Supplier<String> name = argument("ID", "Its id or display name.");

  RollbackCommand(PackageKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    return apply(
        context,
        context.project(),
        new RollBack(kind, name.get()),
        outcome ->
            "Went back to the "
                + kind.word()
                + " "
                + outcome
                    .project()
                    .shelf(kind)
                    .lookUp(name.get())
                    .map(PackageView::title)
                    .orElse(name.get()));
  }
}
