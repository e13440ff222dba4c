package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.http.Urls;
import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.ops.EditCatalogs;
import dev.specify.ops.ProjectAccess;
import dev.specify.project.Installed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `catalog add`. It edits the project's list, and fetches nothing. */
final class CatalogAddCommand extends ChangeAction {
  private final CatalogKind kind;
  private final Supplier<String> address =
      argument("URL", "An https address, or the path of a local file.");
  private final Supplier<Optional<String>> name =
      option("--name", "NAME", "What to call it (default: its host or file name).");
  private final Supplier<Optional<String>> priority;
  private final Supplier<Boolean> installAllowed;
  private final Supplier<Boolean> discoveryOnly;
  private final Supplier<Optional<String>> description =
      option("--description", "TEXT", "A note for your teammates.");

  CatalogAddCommand(CatalogKind kind) {
    this.kind = kind;
    boolean installs = kind.installsByDefault();
    priority =
        option(
            "--priority",
            "N",
            "For an id in several catalogs, the smallest wins (default "
                + (installs ? "after the others" : "10")
                + ").");
    installAllowed =
        flag(
            "Allow installing from it" + (installs ? " (the default)." : ", not only searching."),
            "--install-allowed");
    discoveryOnly =
        flag(
            "Allow only searching it" + (installs ? "." : " (the default)."),
            "--no-install-allowed");
  }

  @Override
  int run(Context context) {
    ProjectAccess project = context.project();
    String url =
        checkedAddress(address.get(), kind.configFile(), context.environment(), project.root());
    List<CatalogSource> before = context.catalogs(kind).sources();
    CatalogSource source =
        new CatalogSource(
            name.get()
                .orElse(
                    Urls.isWeb(url)
                        ? url.split("[/:]+")[1]
                        : url.substring(url.lastIndexOf('/') + 1)),
            url,
            project.root(),
            priority.get().map(this::priority).orElse(usualPriority(before)),
            (installAllowed.get() || kind.installsByDefault()) && !discoveryOnly.get(),
            description.get().orElse(""),
            CatalogSource.Scope.PROJECT);

    apply(
        context,
        project,
        new EditCatalogs(kind, config -> config.with(source)),
        outcome ->
            "Added the catalog `"
                + source.name()
                + "`"
                + (source.installAllowed()
                    ? ""
                    : ", for searching only; --install-allowed would allow installing"));
    before.forEach(other -> noteIfHidden(other, context.console()));
    return Main.DONE;
  }

  private int usualPriority(List<CatalogSource> inUse) {
    return kind.installsByDefault()
        ? 1
            + inUse.stream()
                .filter(it -> it.scope() == CatalogSource.Scope.PROJECT)
                .mapToInt(CatalogSource::priority)
                .max()
                .orElse(0)
        : Installed.DEFAULT_PRIORITY;
  }

  /** The address as it may be stored in a project's list of catalogs. */
  static String checkedAddress(
      String typed, String configFile, Environment environment, Path root) {
    if (typed.contains("://") && !typed.startsWith("file:")) {
      Urls.requireAllowed(typed);
      if (!Urls.redacted(typed).equals(typed)) {
        throw new UserError(
            "the address has a secret in it, and " + configFile + " is meant to be committed",
            "put the token in ~/.specify/auth.json");
      }
      return typed;
    }
    Path file =
        typed.startsWith("file:") ? CatalogSource.localFile(root, typed) : environment.path(typed);
    if (!Files.isRegularFile(file)) {
      throw new UserError(
          "there is no file `" + typed + "`",
          "give the catalog's https address, or the path of its JSON file");
    }
    return SafePath.relative(root, file);
  }

  private void noteIfHidden(CatalogSource other, Console console) {
    switch (other.scope()) {
      case ENVIRONMENT ->
          console.warn(kind.variable() + " is set, and hides the project's catalogs");
      case USER, DEFAULT ->
          console.note(
              "the project's own list now hides the "
                  + other.scope().word()
                  + " catalog `"
                  + other.name()
                  + "`; bundled packages stay available.\n"
                  + "      To keep it: specify "
                  + kind.command()
                  + " catalog add "
                  + ShellWords.quote(other.location())
                  + " --name "
                  + ShellWords.quote(other.name())
                  + " --priority 20"
                  + (other.installAllowed() ? " --install-allowed" : " --no-install-allowed"));
      default -> {}
    }
  }
}
