package dev.specify.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.catalog.Catalogs;
import dev.specify.catalog.Checksum;
import dev.specify.catalog.PackageFetcher;
import dev.specify.http.Downloader;
import dev.specify.http.Progress;
import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.FileTree;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.ops.WorkflowPackage.Source;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.Version;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the user typed, or what a registry recorded, into a workflow or a step type. No lock
 * is held meanwhile.
 */
public abstract class WorkflowPackageFinder {
  private static final long MAX_MANIFEST_BYTES = 5L << 20;

  private final InstalledKind kind;
  private final Environment environment;
  private final Path project;
  final Consumer<String> warnings;
  private final Downloader downloader;
  private final PackageFetcher fetcher;
  private @Nullable Catalogs catalogs;

  WorkflowPackageFinder(
      InstalledKind kind,
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    this.kind = kind;
    this.environment = environment;
    this.project = project;
    this.warnings = warnings;
    this.downloader = new Downloader(environment, warnings);
    this.fetcher = new PackageFetcher(downloader, progress);
  }

  abstract Optional<WorkflowPackage> bundled(String id);

  /** Validates the files. */
  abstract WorkflowPackage read(FileTree files, String name, Source source);

  /** The files that a manifest which came alone cannot do without, by their paths beside it. */
  abstract List<String> companions(Blob manifest);

  public static CatalogKind catalogKind(InstalledKind kind) {
    return kind == InstalledKind.WORKFLOW ? CatalogKind.WORKFLOW : CatalogKind.STEP;
  }

  /** A bundled one, which needs no network; else the one in the highest catalog. */
  public final WorkflowPackage byId(String id) {
    return bundled(id).orElseGet(() -> fromCatalog(lookUp(id)));
  }

  /** A bare word is a bundled id, else a folder if a manifest is in it, else a catalog's name. */
  public final WorkflowPackage find(String typed) {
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
  public final WorkflowPackage at(String address, Optional<Checksum> checksum) {
    if (address.contains("://") && !address.startsWith("file:")) {
      Urls.requireAllowed(address);
      return read(
          gather(address, project, checksum, Map.of()),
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
            : gather(path.toString(), project, checksum, Map.of());
    String place = SafePath.relative(project, path);
    // A folder may be called `bundled` or `catalog`.
    return read(files, address, Source.at(place.contains("/") ? place : "./" + place));
  }

  public final CatalogEntry lookUp(String idOrName) {
    List<CatalogSource> sources = catalogs().sources();
    return catalogs()
        .find(idOrName, bundled(idOrName).isPresent() ? sources.subList(0, 1) : sources)
        .orElseThrow(
            () ->
                new UserError(
                    "there is no " + kind.label(idOrName) + " in the catalogs in use",
                    catalogs().suggest(idOrName)
                        + "try "
                        + kind.command("search")
                        + ", or give the path of a file, folder or archive"));
  }

  /** What to type to install an entry, whether or not its catalog allows it. */
  public final String installCommand(CatalogEntry entry) {
    return kind.command("add " + entry.id() + entry.bypassOptions());
  }

  /** The copy that is now where an installed one came from, if it is another and not older. */
  public final Optional<WorkflowPackage> update(InstalledItem item) {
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
        catalogs().sources().stream()
            .filter(
                source ->
                    item.catalogUrl().isEmpty()
                        ? item.catalogName().isEmpty() || source.name().equals(item.catalogName())
                        : source.location().equals(item.catalogUrl()))
            .toList();
    return catalogs()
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
    FileTree files = gather(address, catalog.base(), entry.checksum(), entry.extraFileAddresses());
    WorkflowPackage found =
        read(
            files,
            Urls.isWeb(address) ? Urls.redacted(address) : address,
            new Source(InstalledItem.CATALOG, catalog.name(), catalog.location()));
    if (!found.id().equals(entry.id())
        || (!entry.version().isEmpty() && compare(found.version(), entry.version()) != 0)) {
      throw new UserError(
          "the download is not what the catalog `" + catalog.name() + "` lists",
          "it holds `%s` %s, not `%s` %s"
              .formatted(found.id(), found.version(), entry.id(), entry.version()),
          "tell the catalog's owner; nothing was changed");
    }
    return found;
  }

  /**
   * @param extras more files to fetch: the address for each path
   */
  private FileTree gather(
      String address, Path base, Optional<Checksum> checksum, Map<String, String> extras) {
    Map<String, Blob> files = new TreeMap<>();
    Map<String, String> missing = new TreeMap<>(extras);
    files.putAll(
        fetcher.fetch(
            address,
            base,
            checksum,
            (file, name) -> {
              if (PackageLoader.isArchive(file, name)) {
                return PackageLoader.archiveWith(kind.manifestName(), file, name, warnings).files();
              }
              Blob manifest = load(file, name, MAX_MANIFEST_BYTES);
              companions(manifest)
                  .forEach(path -> missing.putIfAbsent(path, beside(address, base, path)));
              return Map.of(kind.manifestName(), manifest);
            }));
    long room = PackageFetcher.MAX_BYTES;
    for (Map.Entry<String, String> extra : missing.entrySet()) {
      if (!files.containsKey(extra.getKey())) {
        long limit = room;
        Blob content =
            fetcher.fetch(
                extra.getValue(), base, Optional.empty(), (file, name) -> load(file, name, limit));
        room -= content.bytes().length;
        files.put(extra.getKey(), PackageLoader.runnable(extra.getKey(), content));
      }
    }
    return FileTree.of(files);
  }

  private static String beside(String address, Path base, String path) {
    if (!Urls.isWeb(address)) {
      return CatalogSource.localFile(base, address).resolveSibling(path).toString();
    }
    String plain = address.split("[?#]", -1)[0];
    return plain.substring(0, plain.lastIndexOf('/') + 1)
        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** Reads it at once, because a download's file is gone afterwards. */
  private static Blob load(Path file, String name, long limit) {
    if (file.toFile().length() > limit) {
      throw new UserError(
          "`" + name + "` is too large",
          "a YAML file may have 5 MiB, and the files that come with it 50 MiB in all",
          "check that it is the right file");
    }
    return Blob.of(Blob.of(file, name).bytes(), name, false);
  }

  private static int compare(String version, String other) {
    Optional<Version> first = Version.parse(version);
    Optional<Version> second = Version.parse(other);
    return first.isPresent() && second.isPresent()
        ? first.get().compareTo(second.get())
        : version.equals(other) ? 0 : 1;
  }

  private Catalogs catalogs() {
    if (catalogs == null) {
      catalogs =
          new Catalogs(catalogKind(kind), environment, Optional.of(project), downloader, warnings);
    }
    return catalogs;
  }
}
