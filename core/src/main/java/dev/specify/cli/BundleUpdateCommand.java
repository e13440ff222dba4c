package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.BundleFinder;
import dev.specify.bundle.BundleListing;
import dev.specify.bundle.BundleRecords;
import dev.specify.bundle.InstalledBundle;
import dev.specify.io.UserError;
import dev.specify.ops.BundleChange;
import dev.specify.ops.BundleInventory;
import dev.specify.ops.BundlePart;
import dev.specify.ops.ProjectAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `bundle update`. All the bundles are one transaction, as they may share a component. */
final class BundleUpdateCommand extends BundleAction {
  private final Supplier<Optional<String>> id = optionalArgument("ID", "An installed bundle.");
  private final Supplier<Boolean> all = flag("Update every bundle that a catalog lists.", "--all");

  @Override
  int run(Context context) {
    if (id.get().isPresent() == all.get()) {
      throw new UserError(
          "it is not clear which bundles to update",
          "give either an id or --all; `specify bundle list` shows the ids");
    }
    ProjectAccess access = context.project();
    BundleInventory inventory = BundleInventory.read(access);
    BundleRecords records = inventory.records();
    BundleFinder finder = BundleCommands.finder(context);
    List<Bundle> bundles = new ArrayList<>();
    for (InstalledBundle installed :
        id.get().map(it -> List.of(records.require(it))).orElse(records.bundles())) {
      offer(installed, finder, context.console()).ifPresent(bundles::add);
    }
    List<BundlePart> parts = fetch(bundles, access.root(), inventory, context);
    if (!agreed(parts, context)) {
      return Main.DONE;
    }
    return apply(
        context,
        access,
        BundleChange.install(bundles, parts, ignoreVersion.get(), onEdit(), context.environment()),
        outcome ->
            bundles.isEmpty()
                ? "There is no bundle to update."
                : bundles.stream()
                    .map(it -> summary(records.require(it.id()), it, inventory))
                    .collect(joining("\n")));
  }

  private Optional<Bundle> offer(InstalledBundle installed, BundleFinder finder, Console console) {
    String name = "the bundle `" + installed.id() + "`";
    Optional<BundleListing> listing = finder.lookUp(installed.id());
    if (listing.filter(it -> it.entry().source().installAllowed()).isEmpty()) {
      String problem = name + " is in no catalog that allows installing";
      String remedy = "give its newer folder or ZIP to `specify bundle install`";
      if (!all.get()) {
        throw new UserError(problem, remedy);
      }
      console.warn(problem + "; " + remedy);
      return Optional.empty();
    }
    Bundle offered = finder.manifestOf(listing.orElseThrow());
    if (offered.isOlderThan(installed.version())) {
      console.warn(
          name
              + " stays at "
              + installed.version()
              + ", as its catalog has the older "
              + offered.version());
      return Optional.empty();
    }
    return Optional.of(offered);
  }

  private static String summary(InstalledBundle old, Bundle bundle, BundleInventory before) {
    if (!old.version().equals(bundle.version())) {
      return "Updated the bundle "
          + bundle.id()
          + " from "
          + old.version()
          + " to "
          + bundle.version();
    }
    return bundle.components().stream().allMatch(before::satisfies)
        ? bundle.title() + " is up to date"
        : "Restored the versions that " + bundle.title() + " pins";
  }
}
