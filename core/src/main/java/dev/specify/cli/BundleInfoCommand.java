package dev.specify.cli;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.BundleFinder;
import dev.specify.bundle.BundleListing;
import dev.specify.bundle.Component;
import dev.specify.io.Node;
import dev.specify.ops.BundleInventory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** `bundle info`. It downloads the manifest, since a catalog only counts the components. */
final class BundleInfoCommand extends Action {
  private final Supplier<String> id = argument("ID", "As `bundle search` shows it.");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    BundleFinder finder = BundleCommands.finder(context);
    BundleListing listing = finder.require(id.get());
    Bundle bundle = finder.manifestOf(listing);
    BundleInventory inventory = BundleInventory.read(BundleCommands.projectOrHere(context));
    List<String> overlaps = overlaps(bundle, inventory);
    Console console = context.console();
    if (json.get()) {
      console.json(
          BundleView.toJson(listing)
              .with("author", bundle.about().author())
              .with("license", bundle.about().license())
              .with("provides", bundle.counts())
              .with(
                  "requires",
                  Node.mapping().with("speckit_version", bundle.requires().version().toString()))
              .with("integration", bundle.agent().isEmpty() ? null : bundle.agent())
              .with(
                  "components",
                  Node.list(bundle.components().stream().map(Component::toNode).toList()))
              .with("overlaps", Node.texts(overlaps)));
      return Main.DONE;
    }
    BundleView.print(listing, console);
    console.line(
        "  By "
            + bundle.about().author()
            + ", under "
            + bundle.about().license()
            + "; for version "
            + bundle.requires().version()
            + " and "
            + (bundle.agent().isEmpty() ? "any agent" : bundle.agent()));
    console.heading("\nComponents");
    BundleView.print(bundle.components(), inventory, console);
    overlaps.forEach(console::note);
    return Main.DONE;
  }

  private static List<String> overlaps(Bundle bundle, BundleInventory inventory) {
    List<String> overlaps = new ArrayList<>();
    for (Component component : bundle.components()) {
      inventory
          .records()
          .without(bundle.id())
          .listing(component)
          .forEach(
              other ->
                  overlaps.add(
                      "the "
                          + component.label()
                          + " is also in the installed bundle `"
                          + other.id()
                          + "`"));
    }
    return overlaps;
  }
}
