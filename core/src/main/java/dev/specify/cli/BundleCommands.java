package dev.specify.cli;

import dev.specify.bundle.BundleFinder;
import dev.specify.io.Environment;
import dev.specify.io.ProjectRoot;
import dev.specify.ops.ProjectAccess;

/** The group `specify bundle`. */
final class BundleCommands {
  private BundleCommands() {}

  static Group group() {
    return new Group()
        .add("search", "Search the bundle catalogs.", BundleSearchCommand::new)
        .add("info", "Show what a bundle would install.", BundleInfoCommand::new)
        .add("list", "List the installed bundles.", BundleListCommand::new)
        .add(
            "install",
            "Install a bundle; outside a project, set one up first.",
            () -> new BundleInstallCommand(true))
        .add(
            "init",
            "Set up a project here if there is none, and install a bundle.",
            () -> new BundleInstallCommand(false))
        .add("update", "Update one bundle or all, from the catalogs.", BundleUpdateCommand::new)
        .add("remove", "Remove a bundle, and what only it has brought.", BundleRemoveCommand::new)
        .add("validate", "Report every fault in a bundle.yml.", BundleValidateCommand::new)
        .add("build", "Make a reproducible ZIP of a bundle's folder.", BundleBuildCommand::new)
        .add(
            "catalog",
            "Choose the catalogs to search and install from.",
            BundleCatalogCommands::group);
  }

  static BundleFinder finder(Context context) {
    Console console = context.console();
    return new BundleFinder(
        context.environment(),
        ProjectRoot.find(context.environment()),
        console::warn,
        console::progress);
  }

  /** The project, or else the working folder as one that has nothing yet. */
  static ProjectAccess projectOrHere(Context context) {
    Environment environment = context.environment();
    return context
        .projectIfAny()
        .orElseGet(
            () -> new ProjectAccess(environment.directory(), environment, context.console()::note));
  }
}
