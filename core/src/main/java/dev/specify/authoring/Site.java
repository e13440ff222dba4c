package dev.specify.authoring;

import dev.specify.catalog.CatalogKind;
import dev.specify.io.Blob;
import dev.specify.io.UserError;
import dev.specify.packages.PackageKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The archives and catalogs of a folder that a static web server can host. */
public final class Site {
  private static final List<CatalogKind> KINDS =
      List.of(
          CatalogKind.of(PackageKind.EXTENSION),
          CatalogKind.of(PackageKind.PRESET),
          CatalogKind.WORKFLOW);

  private final BaseUrl url;
  private final SortedMap<String, Release> archives = new TreeMap<>();
  private final Map<CatalogKind, SortedMap<String, Release>> listed = new HashMap<>();

  /** Of two copies of one archive, the earlier is taken. */
  public Site(List<Release> releases, BaseUrl url) {
    this.url = url;
    releases.forEach(this::add);
  }

  /** The kinds that have a package. */
  public List<CatalogKind> kinds() {
    return KINDS.stream().filter(listed::containsKey).toList();
  }

  /** The highest version of each id. */
  public List<Release> listed(CatalogKind kind) {
    return List.copyOf(listed.getOrDefault(kind, new TreeMap<>()).values());
  }

  public String catalogUrl(CatalogKind kind) {
    return url.resolve(CatalogWriter.fileName(kind));
  }

  /**
   * What a folder lacks of this site, by name. The catalogs come last, so that they never list an
   * archive that is not there yet.
   */
  public Map<String, Blob> changesTo(Path folder, Consumer<String> warnings) {
    Map<String, Blob> changes = new LinkedHashMap<>();
    archives.forEach(
        (name, release) -> {
          if (!Files.isRegularFile(folder.resolve(name))) {
            changes.put(name, release.archive());
          }
        });
    for (CatalogKind kind : KINDS) {
      String name = CatalogWriter.fileName(kind);
      Path file = folder.resolve(name);
      Optional<Blob> present =
          Optional.of(Blob.of(file, file.toString())).filter(it -> Files.isRegularFile(file));
      if (listed.containsKey(kind)) {
        Blob catalog = Blob.of(CatalogWriter.ofServed(kind, listed(kind), url));
        present.ifPresent(Site::requireCatalog);
        if (present.filter(catalog::isSameAs).isEmpty()) {
          changes.put(name, catalog);
        }
      } else if (present.isPresent()) {
        warnings.accept(
            name + " is left as it is, though there are no " + kind.plural() + " to list");
      }
    }
    return changes;
  }

  private void add(Release release) {
    for (Release other : archives.values()) {
      if (other.fileName().equals(release.fileName()) || isSameVersion(other, release)) {
        requireSame(other, release);
        return;
      }
    }
    archives.put(release.fileName(), release);
    listed
        .computeIfAbsent(release.kind(), kind -> new TreeMap<>())
        .merge(
            release.id(),
            release,
            (old, next) -> old.version().compareTo(release.version()) > 0 ? old : next);
  }

  private static boolean isSameVersion(Release one, Release other) {
    return one.kind().equals(other.kind())
        && one.id().equals(other.id())
        && one.version().equals(other.version());
  }

  /** Users have pinned a published version's hash, so it must never change. */
  private static void requireSame(Release earlier, Release later) {
    if (earlier.sha256().equals(later.sha256())) {
      return;
    }
    String sources = "one has " + earlier.origin() + ", the other " + later.origin();
    if (isSameVersion(earlier, later)) {
      throw new UserError(
          "there are two different packages for " + later.id() + " " + later.version(),
          sources,
          "raise the version; or, if it was never published, delete the old archive");
    }
    throw new UserError(
        "two different packages would be `" + later.fileName() + "`",
        sources,
        "pack one of them yourself, and give its archive another name");
  }

  /** Editors keep a file of the same name. */
  private static void requireCatalog(Blob file) {
    if (!file.text().contains("\"schema_version\"")) {
      throw new UserError(
          "`" + file.name() + "` is not a catalog, and is in the way",
          "move it aside, or choose another folder with --output");
    }
  }
}
