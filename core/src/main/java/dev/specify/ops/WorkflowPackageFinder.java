package dev.specify.ops;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.catalog.Checksum;
import dev.specify.http.Progress;
import dev.specify.http.Urls;
import dev.specify.io.Environment;
import dev.specify.io.FileTree;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.ops.WorkflowPackage.Source;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.Version;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Turns what the user typed, or what a registry recorded, into a workflow or a step type. No lock
 * is held meanwhile.
 */
public final class WorkflowPackageFinder {
  private final InstalledKind kind;
  private final Environment environment;
  private final Path project;
  private final Consumer<String> warnings;
  private final Supply supply;
  private final WorkflowFiles downloads;
  private final WorkflowPackageReader reader;

  public WorkflowPackageFinder(
      InstalledKind kind,
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    this.kind = kind;
    this.environment = environment;
    this.project = project;
    this.warnings = warnings;
    this.supply = new Supply(catalogKind(kind), environment, project, warnings, progress);
    this.downloads = new WorkflowFiles(kind, supply.fetcher(), warnings);
    this.reader = new WorkflowPackageReader(kind, warnings);
  }

  public static CatalogKind catalogKind(InstalledKind kind) {
    return kind == InstalledKind.WORKFLOW ? CatalogKind.WORKFLOW : CatalogKind.STEP;
  }

  /** A bundled one, which needs no network; else the one in the highest catalog. */
  public WorkflowPackage byId(String id) {
    return bundled(id).orElseGet(() -> fromCatalog(lookUp(id)));
  }

  /** A bare word is a bundled id, else a folder if a manifest is in it, else a catalog's name. */
  public WorkflowPackage find(String typed) {
    if (typed.contains("://")) {
      return at(typed, Optional.empty());
    }
    Path path = environment.path(typed);
    boolean isPath =
        typed.contains("/")
            || typed.contains("\\")
            || (typed.contains(".") && (!typed.contains(" ") || Files.exists(path)))
            || (Files.exists(path.resolve(kind.manifestName())) && bundled(typed).isEmpty());
    return isPath ? at(typed, Optional.empty()) : byId(typed);
  }

  /** A YAML file or an archive, on the web or on disk; or a folder. */
  public WorkflowPackage at(String address, Optional<Checksum> checksum) {
    if (address.contains("://") && !address.startsWith("file:")) {
      Urls.requireAllowed(address);
      return reader.read(
          downloads.gather(address, project, checksum, Map.of()),
          Urls.redacted(address),
          Source.at(Urls.redacted(address)));
    }
    Path path =
        address.startsWith("file:")
            ? CatalogSource.localFile(project, address)
            : environment.path(address);
    if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new UserError(
          "there is no file or folder `" + address + "`",
          "check the path; it is taken from `" + environment.directory() + "`");
    }
    FileTree files =
        Files.isDirectory(path) && checksum.isEmpty()
            ? PackageLoader.folderWith(kind.manifestName(), path, address, project, warnings)
            : downloads.gather(path.toString(), project, checksum, Map.of());
    String place = SafePath.relative(project, path);
    // A folder may be called `bundled` or `catalog`.
    return reader.read(files, address, Source.at(place.contains("/") ? place : "./" + place));
  }

  public CatalogEntry lookUp(String idOrName) {
    return supply.lookUp(
        idOrName, bundled(idOrName).isPresent(), supply.catalogs().sources(), kind.noun());
  }

  /** What to type to install an entry, whether or not its catalog allows it. */
  public String installCommand(CatalogEntry entry) {
    return kind.command("add " + entry.id() + entry.bypassOptions());
  }

  /** The copy that is now where an installed one came from, if it is another and not older. */
  public Optional<WorkflowPackage> update(InstalledItem item) {
    Optional<WorkflowPackage> offer =
        switch (item.source()) {
          case InstalledItem.BUNDLED -> bundled(item.id());
          case InstalledItem.CATALOG ->
              Optional.of(entryOf(item))
                  .filter(entry -> compare(entry.version(), item.version()) > 0)
                  .map(this::fromCatalog);
          default ->
              Optional.of(
                  at(
                      Urls.isWeb(item.source())
                          ? item.source()
                          : CatalogSource.localFile(project, item.source()).toString(),
                      Optional.empty()));
        };
    if (offer.isPresent() && !offer.get().id().equals(item.id())) {
      throw new UserError(
          "`%s` came from %s, which now holds `%s`"
              .formatted(item.id(), item.source(), offer.get().id()),
          "install the one you want with " + kind.command("add"));
    }
    return offer.filter(
        it -> !it.wasInstalledAs(item) && compare(it.version(), item.version()) >= 0);
  }

  /** Only the catalog that it came from counts: another may list a stranger's of the same id. */
  private CatalogEntry entryOf(InstalledItem item) {
    List<CatalogSource> sources =
        supply.catalogs().sources().stream()
            .filter(
                source ->
                    item.catalogUrl().isEmpty()
                        ? item.catalogName().isEmpty() || source.name().equals(item.catalogName())
                        : source.location().equals(item.catalogUrl()))
            .toList();
    return supply
        .catalogs()
        .find(item.id(), sources)
        .orElseThrow(
            () ->
                new UserError(
                    "the catalog that `"
                        + item.id()
                        + "` came from is not in use, or no longer lists it",
                    "see "
                        + kind.command("catalog list")
                        + ", or install it anew with "
                        + kind.command("add")));
  }

  private WorkflowPackage fromCatalog(CatalogEntry entry) {
    Optional<WorkflowPackage> shipped =
        entry.bundled() && entry.download().isEmpty() ? bundled(entry.id()) : Optional.empty();
    if (shipped.isPresent()) {
      return shipped.get();
    }
    CatalogSource catalog = entry.source();
    String address = entry.downloadAddress();
    entry.requireInstallAllowed(installCommand(entry));
    FileTree files =
        downloads.gather(address, catalog.base(), entry.checksum(), entry.extraFileAddresses());
    WorkflowPackage found =
        reader.read(
            files,
            Urls.isWeb(address) ? Urls.redacted(address) : address,
            new Source(InstalledItem.CATALOG, catalog.name(), catalog.location()));
    if (!found.id().equals(entry.id())
        || (!entry.version().isEmpty() && compare(found.version(), entry.version()) != 0)) {
      throw entry.mismatch(found.id(), found.version());
    }
    return found;
  }

  private static int compare(String version, String other) {
    Optional<Version> first = Version.parse(version);
    Optional<Version> second = Version.parse(other);
    return first.isPresent() && second.isPresent()
        ? first.get().compareTo(second.get())
        : version.equals(other) ? 0 : 1;
  }

  private Optional<WorkflowPackage> bundled(String id) {
    return kind == InstalledKind.WORKFLOW ? BundledWorkflows.find(id) : Optional.empty();
  }
}
