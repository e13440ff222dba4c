package dev.specify.bundle;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.catalog.Catalogs;
import dev.specify.catalog.PackageFetcher;
import dev.specify.catalog.Query;
import dev.specify.http.Downloader;
import dev.specify.http.Progress;
import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.packages.PackageLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Searches the bundle catalogs, and turns what the user typed into a bundle. */
public final class BundleFinder {
  /** No variable takes the place of its catalogs. */
  private static final CatalogKind KIND = new CatalogKind("bundle", "");

  private final Environment environment;
  private final Consumer<String> warnings;
  private final PackageFetcher fetcher;
  private final Catalogs catalogs;

  public BundleFinder(
      Environment environment,
      Optional<Path> project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    Downloader downloader = new Downloader(environment, warnings);
    this.environment = environment;
    this.warnings = warnings;
    this.fetcher = new PackageFetcher(downloader, progress);
    this.catalogs =
        new Catalogs(
            KIND,
            BundleCatalogFile.stack(environment, project),
            source ->
                source.url().equals(BundleCatalogFile.SHIPPED)
                    ? Optional.of(ShippedBundles.catalog())
                    : Optional.empty(),
            environment,
            downloader,
            warnings);
  }

  /** The file itself, or the manifest in a folder. */
  public static Path manifestAt(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve(Bundle.MANIFEST) : path;
    if (!Files.isRegularFile(file)) {
      throw new UserError(
          "there is no file `" + file + "`", "give the folder that holds the " + Bundle.MANIFEST);
    }
    return file;
  }

  public List<BundleListing> search(String words) {
    return catalogs.search(new Query(words, "", "", false), Integer.MAX_VALUE).entries().stream()
        .map(entry -> BundleListing.of(entry, catalogs))
        .toList();
  }

  /** A bare word is a shipped bundle, else a path if a bundle is there, else an id in a catalog. */
  public Bundle find(String typed) {
    if (typed.contains("://")) {
      throw new UserError(
          "a bundle cannot be installed from an address",
          "download it and give the file, or add its catalog with `specify bundle catalog add`");
    }
    Optional<Bundle> shipped = ShippedBundles.find(typed);
    if (shipped.isPresent()) {
      return shipped.get();
    }
    Path path = environment.path(typed);
    if (!Component.isId(typed)
        || typed.matches(".*\\.(zip|ya?ml)")
        || Files.isRegularFile(path.resolve(Bundle.MANIFEST))) {
      Path file = manifestAt(path);
      return read(file, SafePath.relative(environment.directory(), file));
    }
    BundleListing listing = require(typed);
    CatalogSource source = listing.entry().source();
    if (!source.installAllowed()) {
      throw new UserError(
          "`" + typed + "` is in the catalog `" + source.name() + "`, which is discovery-only",
          "if you trust it, download "
              + Urls.redacted(listing.entry().downloadAddress())
              + " and give that file to `specify bundle install`");
    }
    return manifestOf(listing);
  }

  /** A shipped bundle is found without asking any catalog, so it needs no network. */
  public Optional<BundleListing> lookUp(String id) {
    Optional<CatalogEntry> entry =
        ShippedBundles.find(id).isPresent()
            ? catalogs.findIfReadable(id, BundleCatalogFile.shipped(environment))
            : catalogs.findById(id);
    return entry.map(it -> BundleListing.of(it, catalogs));
  }

  public BundleListing require(String id) {
    return lookUp(id)
        .orElseThrow(
            () ->
                new UserError(
                    "there is no bundle `" + id + "` in the catalogs in use",
                    catalogs.suggest(id)
                        + "try `specify bundle search`, or give a folder, a "
                        + Bundle.MANIFEST
                        + " or a ZIP"));
  }

  /** Downloads it, whether or not its catalog allows installing. */
  public Bundle manifestOf(BundleListing listing) {
    CatalogEntry entry = listing.entry();
    Bundle bundle =
        ShippedBundles.find(entry.id())
            .orElseGet(
                () ->
                    fetcher.fetch(
                        entry.downloadAddress(),
                        entry.source().base(),
                        entry.checksum(),
                        this::read));
    if (!bundle.id().equals(entry.id())
        || !Component.isSameVersion(bundle.version(), entry.version())) {
      throw entry.mismatch(bundle.id(), bundle.version());
    }
    return bundle;
  }

  private Bundle read(Path file, String name) {
    Blob manifest =
        PackageLoader.isArchive(file, name)
            ? PackageLoader.archiveWith(Bundle.MANIFEST, file, name, warnings)
                .find(Bundle.MANIFEST)
                .orElseThrow()
            : Blob.of(file, name);
    return BundleReader.read(manifest, warnings);
  }
}
