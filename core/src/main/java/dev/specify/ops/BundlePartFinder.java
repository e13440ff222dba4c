package dev.specify.ops;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.Component;
import dev.specify.catalog.CatalogEntry;
import dev.specify.http.Progress;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.packages.PackageKind;
import dev.specify.workflow.InstalledKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gets bundles' components, each from what ships or from the catalogs of its own kind. No lock is
 * held meanwhile.
 */
public final class BundlePartFinder {
  private final PackageFinder extensions;
  private final PackageFinder presets;
  private final WorkflowPackageFinder stepTypes;
  private final WorkflowPackageFinder workflows;

  public BundlePartFinder(
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    extensions = new PackageFinder(PackageKind.EXTENSION, environment, project, warnings, progress);
    presets = new PackageFinder(PackageKind.PRESET, environment, project, warnings, progress);
    stepTypes =
        new WorkflowPackageFinder(
            InstalledKind.STEP_TYPE, environment, project, warnings, progress);
    workflows =
        new WorkflowPackageFinder(InstalledKind.WORKFLOW, environment, project, warnings, progress);
  }

  /** What the project lacks, or has at another version. */
  public List<BundlePart> missing(
      List<Bundle> bundles, BundleInventory inventory, boolean ignoreVersion) {
    // Bundles that disagree are refused before anything is downloaded for them.
    inventory.recordsWith(bundles);
    List<BundlePart> parts = new ArrayList<>();
    for (Bundle bundle : bundles) {
      for (Component component : bundle.components()) {
        if (inventory.satisfies(component) || parts.stream().anyMatch(it -> it.isFor(component))) {
          continue;
        }
        try {
          BundlePart part = fetch(component, ignoreVersion);
          requirePinned(component, part.version());
          parts.add(part);
        } catch (UserError failure) {
          throw failure.causing(
              "cannot get the "
                  + component.label()
                  + " for the bundle `"
                  + bundle.id()
                  + "`; nothing was changed");
        }
      }
    }
    return parts;
  }

  private BundlePart fetch(Component component, boolean ignoreVersion) {
    return switch (component.kind()) {
      case EXTENSION ->
          new BundlePart.OfPackage(component, find(component, extensions), ignoreVersion);
      case PRESET -> new BundlePart.OfPackage(component, find(component, presets), ignoreVersion);
      case STEP -> new BundlePart.OfWorkflow(component, find(component, stepTypes));
      case WORKFLOW -> new BundlePart.OfWorkflow(component, find(component, workflows));
    };
  }

  private static Candidate find(Component component, PackageFinder finder) {
    if (finder.isBundled(component.id())) {
      return finder.bundled(component.id());
    }
    CatalogEntry entry =
        finder
            .catalogs()
            .findById(component.id())
            .orElseThrow(
                () ->
                    new UserError(
                        "it does not ship with specify, and no catalog in use lists it",
                        "add its catalog with `"
                            + component.kind().command()
                            + " catalog add`, or install it yourself first"));
    requirePinned(component, entry.version());
    return finder.fromCatalog(entry);
  }

  private static WorkflowPackage find(Component component, WorkflowPackageFinder finder) {
    WorkflowPackage found = finder.byId(component.id());
    // The finder also goes by display names.
    if (!found.id().equals(component.id())) {
      throw new UserError(
          "that is the name of the " + found.label(), "the bundle must give its id");
    }
    return found;
  }

  private static void requirePinned(Component component, String offered) {
    if (!component.accepts(offered)) {
      throw new UserError(
          "the bundle pins version " + component.version() + ", and " + offered + " is on offer",
          "look for a newer release of the bundle, or first install "
              + component.version()
              + " yourself with `"
              + component.kind().command()
              + " add`");
    }
  }
}
