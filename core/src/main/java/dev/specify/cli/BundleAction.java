package dev.specify.cli;

import dev.specify.bundle.Bundle;
import dev.specify.io.Text;
import dev.specify.ops.BundleInventory;
import dev.specify.ops.BundlePart;
import dev.specify.ops.BundlePartFinder;
import dev.specify.project.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What `bundle install`, `init` and `update` share. */
abstract class BundleAction extends ChangeAction {
  final Supplier<Optional<String>> integration =
      option("--integration", "AGENT", "The agent, if the project has none yet.");
  final Supplier<Boolean> ignoreVersion =
      flag("Go on even if it asks for another version of specify.", "--ignore-version");

  /** Fetches what the project lacks, and shows what that will be able to do. */
  final List<BundlePart> fetch(
      List<Bundle> bundles, Path root, BundleInventory inventory, Context context) {
    Setup setup = inventory.project().setup();
    integration
        .get()
        .filter(key -> !setup.integrations().isEmpty() && setup.find(key).isEmpty())
        .ifPresent(
            key ->
                context
                    .console()
                    .warn(
                        "--integration is ignored, as the project has its agents; `specify integration install` adds one"));
    Console console = context.console();
    List<BundlePart> parts =
        new BundlePartFinder(context.environment(), root, console::warn, console::progress)
            .missing(bundles, inventory, ignoreVersion.get());
    BundleView.disclose(parts, inventory.project(), console);
    return parts;
  }

  /** As with `add` from a catalog, a person is asked about downloads and a script is not. */
  final boolean agreed(List<BundlePart> parts, Context context) {
    long downloads = parts.stream().filter(BundlePart::isDownloaded).count();
    return downloads == 0 || trusted(context, Text.count(downloads, "downloaded component"), false);
  }
}
