package dev.specify.cli;

import dev.specify.bundle.BundleCatalogFile;
import dev.specify.bundle.BundleListing;
import dev.specify.bundle.Component;
import dev.specify.catalog.CatalogEntry;
import dev.specify.io.Node;
import dev.specify.ops.BundleInventory;
import dev.specify.ops.BundlePart;
import dev.specify.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How bundles are shown. */
final class BundleView {
  private BundleView() {}

  static Node toJson(BundleListing listing) {
    CatalogEntry entry = listing.entry();
    return Node.mapping()
        .with("id", entry.id())
        .with("name", entry.name())
        .with("role", listing.role())
        .with("version", entry.version())
        .with("description", entry.description())
        .with("source", entry.source().name())
        .with("install_policy", BundleCatalogFile.policy(entry.source()))
        .with("verified", listing.verified())
        .with("trust", listing.verified() ? "verified" : "community");
  }

  static void print(BundleListing listing, Console console) {
    CatalogEntry entry = listing.entry();
    console.heading(EntryView.title(entry, listing.verified(), false));
    console.line(
        "  "
            + entry.description()
            + (listing.role().isEmpty() ? "" : " (role: " + listing.role() + ")"));
  }

  /** Each component with its pin, and with what the project has in its place. */
  static void print(List<Component> components, BundleInventory inventory, Console console) {
    List<List<String>> rows = new ArrayList<>();
    for (Component component : components) {
      String state =
          inventory.satisfies(component)
              ? "installed"
              : inventory
                  .version(component)
                  .map(it -> "the project has " + it)
                  .orElse("not installed");
      rows.add(
          List.of(
              component.kind().word(),
              component.id(),
              component.version().isEmpty() ? "any" : component.version(),
              state));
    }
    console.table("  ", rows);
  }

  /** Shows what the parts will be able to do, as `add` does for each alone. */
  static void disclose(List<BundlePart> parts, Project project, Console console) {
    for (BundlePart part : parts) {
      if (part instanceof BundlePart.OfPackage pack) {
        new DisclosurePrinter(console).beforeInstalling(pack.candidate(), Optional.of(project));
      } else if (part instanceof BundlePart.OfWorkflow workflow && part.isDownloaded()) {
        WorkflowView.disclose(workflow.candidate(), console);
      }
    }
  }
}
