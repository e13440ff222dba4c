package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.UserError;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The archives and catalogs of a folder that a static web server can host. */
public final class Site {
  private final BaseUrl url;
  private final SortedMap<String, Artifact> archives = new TreeMap<>();
  private final Map<PackageKind, SortedMap<String, Artifact>> listed =
      new EnumMap<>(PackageKind.class);

  /** Of two copies of one archive, the earlier is taken. */
  public Site(List<Artifact> artifacts, BaseUrl url) {
    this.url = url;
    artifacts.forEach(this::add);
  }

  /** The kinds that have a package. */
  public List<PackageKind> kinds() {
    return List.copyOf(listed.keySet());
  }

  /** The highest version of each id. */
  public List<Artifact> listed(PackageKind kind) {
    return List.copyOf(listed.getOrDefault(kind, new TreeMap<>()).values());
  }

  public String catalogUrl(PackageKind kind) {
    return url.resolve(CatalogWriter.fileName(kind));
  }

  /**
   * What a folder lacks of this site, by name. The catalogs come last, so that they never list an
   * archive that is not there yet.
   */
  public Map<String, Blob> changesTo(Path folder, Consumer<String> warnings) {
    Map<String, Blob> changes = new LinkedHashMap<>();
    archives.forEach(
        (name, artifact) -> {
          if (!Files.isRegularFile(folder.resolve(name))) {
            changes.put(name, artifact.archive());
          }
        });
    for (PackageKind kind : PackageKind.values()) {
      String name = CatalogWriter.fileName(kind);
      Path file = folder.resolve(name);
      Optional<Blob> present =
          Optional.of(Blob.of(file, file.toString())).filter(it -> Files.isRegularFile(file));
      if (listed.containsKey(kind)) {
        Blob catalog = catalog(kind);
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

  private Blob catalog(PackageKind kind) {
    CatalogWriter writer = new CatalogWriter(kind);
    listed(kind)
        .forEach(it -> writer.addDownload(it.contents(), url.resolve(it.fileName()), it.sha256()));
    return Blob.of(writer.textAt(catalogUrl(kind)));
  }

  private void add(Artifact artifact) {
    Manifest manifest = artifact.manifest();
    for (Artifact other : archives.values()) {
      if (other.fileName().equals(artifact.fileName())
          || isSameRelease(other.manifest(), manifest)) {
        requireSame(other, artifact);
        return;
      }
    }
    archives.put(artifact.fileName(), artifact);
    listed
        .computeIfAbsent(manifest.kind(), kind -> new TreeMap<>())
        .merge(
            manifest.id(),
            artifact,
            (old, next) -> old.manifest().version().compareTo(manifest.version()) > 0 ? old : next);
  }

  private static boolean isSameRelease(Manifest one, Manifest other) {
    return one.kind() == other.kind()
        && one.id().equals(other.id())
        && one.version().equals(other.version());
  }

  /** Users have pinned a published version's hash, so it must never change. */
  private static void requireSame(Artifact earlier, Artifact later) {
    if (earlier.sha256().equals(later.sha256())) {
      return;
    }
    Manifest manifest = later.manifest();
    String sources =
        "one has "
            + earlier.contents().manifestFile().name()
            + ", the other "
            + later.contents().manifestFile().name();
    if (isSameRelease(earlier.manifest(), manifest)) {
      throw new UserError(
          "there are two different packages for " + manifest.id() + " " + manifest.version(),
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
