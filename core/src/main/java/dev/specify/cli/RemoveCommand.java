package dev.specify.cli;

import dev.specify.ops.ProjectAccess;
import dev.specify.ops.RemovePackage;
import dev.specify.ops.Step;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import java.util.function.Supplier;

/** `extension remove` and `preset remove`. */
final class RemoveCommand extends ChangeAction {
  private final PackageKind kind;
  private final Supplier<String> name = argument("ID", "Its id or display name.");
  private final Supplier<Boolean> keepConfig =
      flag("Leave its config in place for the next install.", "--keep-config");

  RemoveCommand(PackageKind kind) {
    super("Do not ask");
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    ProjectAccess project = context.project();
    Installed item = project.read(it -> it.shelf(kind).require(name.get()));
    if (kind == PackageKind.EXTENSION && !confirmed(context, "Remove the " + item.label() + "?")) {
      return Main.DONE;
    }
    Step remove = new RemovePackage(kind, item.id(), keepConfig.get());
    return apply(
        context,
        project,
        remove,
        outcome -> "Removed the " + kind.word() + " " + PackageView.title(item));
  }
}
