package dev.specify.cli;

import dev.specify.bundle.InstalledBundle;
import dev.specify.ops.BundleInventory;
import java.util.function.Supplier;

/** `bundle list`. */
final class BundleListCommand extends Action {
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Console console = context.console();
    BundleInventory inventory = BundleInventory.read(context.project());
    if (json.get()) {
      console.json(inventory.records().toNode());
      return Main.DONE;
    }
    if (inventory.records().bundles().isEmpty()) {
      console.line("No bundles are installed.");
      console.hint("find one with `specify bundle search`");
    }
    for (InstalledBundle bundle : inventory.records().bundles()) {
      console.heading(bundle.id() + " " + bundle.version());
      BundleView.print(bundle.components(), inventory, console);
    }
    return Main.DONE;
  }
}
