package dev.specify.authoring;

import dev.specify.bundle.Bundle;
import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.packages.Manifest;
import dev.specify.packages.Version;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Sorts out what collects in an author's folder and is no part of the package. */
final class Shipment {
  private static final Set<String> LOCAL_FILES = Set.of("local-config.yml", ".env", ".env.local");

  private Shipment() {}

  /** A file that the manifest names stays, whatever it is called. */
  static FileTree of(Manifest manifest, FileTree folder) {
    Set<String> declared = new HashSet<>();
    manifest.resources().forEach(resource -> declared.add(resource.file()));
    manifest.configFiles().forEach(config -> declared.add(config.template()));

    Set<String> artifacts = new HashSet<>();
    for (String path : folder.files().keySet()) {
      String parent = path.substring(0, path.lastIndexOf('/') + 1);
      if (isArchiveOf(manifest.id(), path.substring(parent.length()))) {
        artifacts.add(path);
        artifacts.add(parent + CatalogWriter.fileName(manifest.kind()));
      }
    }
    Map<String, Blob> files = new TreeMap<>(folder.files());
    files
        .keySet()
        .removeIf(path -> !declared.contains(path) && (artifacts.contains(path) || isLocal(path)));
    return FileTree.of(files);
  }

  static FileTree of(Bundle bundle, FileTree folder) {
    Map<String, Blob> files = new TreeMap<>(folder.files());
    files
        .keySet()
        .removeIf(
            path ->
                isLocal(path)
                    || path.equals(BundleArtifact.fileName(bundle))
                    || isArchiveOf(bundle.id(), path.substring(path.lastIndexOf('/') + 1)));
    return FileTree.of(files);
  }

  private static boolean isArchiveOf(String id, String name) {
    return name.startsWith(id + "-")
        && name.endsWith(".zip")
        && Version.parse(name.substring(id.length() + 1, name.length() - ".zip".length()))
            .isPresent();
  }

  private static boolean isLocal(String path) {
    return LOCAL_FILES.contains(path)
        || (Manifest.hasConfigName(path) && path.endsWith(".local.yml"));
  }
}
