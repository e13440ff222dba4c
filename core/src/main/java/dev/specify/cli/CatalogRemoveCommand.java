package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.ops.EditCatalogs;
import dev.specify.ops.Step;
import java.util.function.Supplier;

/** `catalog remove`. */
final class CatalogRemoveCommand extends ChangeAction {
  private final CatalogKind kind;
  private final Supplier<String> name = argument("NAME", "As `catalog list` shows it.");

  CatalogRemoveCommand(CatalogKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    Step remove = new EditCatalogs(kind, config -> config.without(name.get()));
    return apply(
        context, context.project(), remove, outcome -> "Removed the catalog `" + name.get() + "`");
  }
}
