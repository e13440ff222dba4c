package dev.specify.ops;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.catalog.Catalogs;
import dev.specify.catalog.Checksum;
import dev.specify.http.Progress;
import dev.specify.http.Urls;
import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.packages.Inspection;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.Version;
import dev.specify.project.Origin;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Turns what the user typed, or what the lock recorded, into a package. No lock is held meanwhile.
 */
public final class PackageFinder {
  private final PackageKind kind;
  private final Environment environment;
  private final Path project;

  private final PackageLoader loader;
  private final Supply supply;

  /**
   * @param progress gives the display for the download of an address
   */
  public PackageFinder(
      PackageKind kind,
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    this.kind = kind;
    this.environment = environment;
    this.project = project;

    this.loader = new PackageLoader(kind, warnings);
    this.supply = new Supply(CatalogKind.of(kind), environment, project, warnings, progress);
  }

  public Catalogs catalogs() {
    return supply.catalogs();
  }

  /** A bare word is a bundled id, else a path if a package is there, else a name in a catalog. */
  public Candidate find(String typed) {
    if (Urls.isWeb(typed)) {
      return atAddress(typed, Optional.empty());
    }
    if (loader.isBundled(typed)) {
      return bundled(typed);
    }
    Path path = environment.path(typed);
    boolean isPath =
        typed.startsWith(".")
            || (!typed.contains(" ")
                && (typed.contains("/") || typed.contains("\\") || typed.contains(".")))
            || Files.isRegularFile(path)
            || Files.exists(path.resolve(kind.manifestName()))
            || (Files.exists(path) && !Names.isSlug(typed));
    return isPath ? atPath(typed) : fromCatalog(lookUp(typed, catalogs().sources()));
  }

  public CatalogEntry lookUp(String idOrName, List<CatalogSource> among) {
    return supply.lookUp(idOrName, isBundled(idOrName), among, kind.word());
  }

  public Candidate fromCatalog(CatalogEntry entry) {
    CatalogSource source = entry.source();
    if (entry.bundled() && entry.download().isEmpty() && loader.isBundled(entry.id())) {
      return bundled(entry.id());
    }
    String address = entry.downloadAddress();
    entry.requireInstallAllowed(installCommand(entry));
    Optional<Checksum> checksum = entry.checksum();
    Contents contents = fetch(address, source.base(), checksum);
    Manifest manifest = contents.manifest();
    if (!manifest.id().equals(entry.id())
        || !Version.parse(entry.version()).equals(Optional.of(manifest.version()))) {
      throw entry.mismatch(manifest.id(), manifest.version().toString());
    }
    String catalog = recorded(source.url(), source.base());
    return inspect(
        contents,
        new Origin(
            Origin.Type.CATALOG,
            catalog,
            recorded(address, source.base()),
            checksum.map(Checksum::hex).orElse("")));
  }

  /** What to type to install an entry, whether or not its catalog allows it. */
  public String installCommand(CatalogEntry entry) {
    return "specify " + kind.word() + " add " + entry.id() + entry.bypassOptions();
  }

  /** An archive on the web or on disk. */
  public Candidate atAddress(String address, Optional<Checksum> checksum) {
    if (address.contains("://") && !address.startsWith("file:")) {
      Urls.requireAllowed(address);
    }
    Contents contents = fetch(address, environment.directory(), checksum);
    Origin.Type type = Urls.isWeb(address) ? Origin.Type.URL : Origin.Type.ARCHIVE;
    return inspect(
        contents,
        new Origin(
            type,
            recorded(address, environment.directory()),
            "",
            checksum.map(Checksum::hex).orElse("")));
  }

  public Candidate atPath(String typed) {
    Path path = environment.path(typed);
    if (Files.isRegularFile(path) && path.endsWith(kind.manifestName())) {
      return atPath(typed.substring(0, typed.lastIndexOf(kind.manifestName())) + ".");
    }
    if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new UserError(
          "there is no folder or archive `" + typed + "`",
          "check the path; it is taken from `" + environment.directory() + "`");
    }
    return Files.isDirectory(path)
        ? inspect(
            loader.folder(path, typed, project),
            new Origin(Origin.Type.FOLDER, SafePath.relative(project, path)))
        : inspect(
            loader.archive(path, typed),
            new Origin(Origin.Type.ARCHIVE, SafePath.relative(project, path)));
  }

  /** What is now at the very place that a package was installed from. */
  Candidate again(String id, Origin origin) {
    Candidate found =
        switch (origin.type()) {
          case UNKNOWN ->
              throw new UserError(
                  "it is not known where `" + id + "` came from",
                  "restore it with git, or install it again with --force");
          case BUNDLED -> bundled(id);
          case FOLDER, ARCHIVE -> atPath(project.resolve(origin.location()).normalize().toString());
          case URL -> inspect(fetch(origin.location(), project, Optional.empty()), origin);
          case CATALOG -> inspect(fetch(origin.download(), project, Optional.empty()), origin);
        };
    if (!found.manifest().id().equals(id)) {
      throw new UserError(
          "`"
              + id
              + "` came from "
              + origin.describe()
              + ", which now holds `"
              + found.manifest().id()
              + "`",
          "install the one you want with `specify " + kind.word() + " add --force`");
    }
    return new Candidate(found.contents(), origin, found.warnings());
  }

  /** The catalog in use that an origin names. */
  Optional<CatalogSource> catalogOf(Origin origin) {
    return catalogs().sources().stream()
        .filter(
            source ->
                source.scope() != CatalogSource.Scope.BUNDLED
                    && recorded(source.url(), source.base()).equals(origin.location()))
        .max(Comparator.comparing(CatalogSource::installAllowed));
  }

  boolean isBundled(String id) {
    return loader.isBundled(id);
  }

  Candidate bundled(String id) {
    if (!loader.isBundled(id)) {
      throw new UserError(
          "the " + kind.word() + " `" + id + "` does not ship with this version of specify",
          "upgrade the CLI");
    }
    return inspect(loader.bundled(id), new Origin(Origin.Type.BUNDLED, ""));
  }

  private Contents fetch(String address, Path base, Optional<Checksum> checksum) {
    return supply.fetcher().fetch(address, base, checksum, loader::archive);
  }

  /** An address as the lock has it: with no secret, and a path relative to the project. */
  private String recorded(String address, Path base) {
    return Urls.isWeb(address)
        ? Urls.redacted(address)
        : SafePath.relative(project, CatalogSource.localFile(base, address));
  }

  private static Candidate inspect(Contents contents, Origin origin) {
    return new Candidate(contents, origin, Inspection.warningsOrFail(contents));
  }
}
