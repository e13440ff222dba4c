package dev.specify.authoring;

import dev.specify.bundle.Bundle;
import dev.specify.catalog.CatalogKind;
import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.packages.Manifest;
import dev.specify.packages.Version;
import dev.specify.workflow.Workflow;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Sorts out what collects in an author's folder and is no part of the package. */
final class Shipment {
  private static final String ZIP = ".zip";
  private static final Pattern SECRETS = Pattern.compile("(.*/)?\\.env((\\.[^/]+)?\\.local)?");

  private Shipment() {}

  /** A file that the manifest names stays, whatever it is called. */
  static FileTree of(Manifest manifest, FileTree folder) {
    Set<String> declared = new HashSet<>();
    manifest.resources().forEach(resource -> declared.add(resource.file()));
    manifest.configFiles().forEach(config -> declared.add(config.template()));

    Predicate<String> built = outputIn(folder, manifest.id(), ZIP, CatalogKind.of(manifest.kind()));
    return without(folder, path -> !declared.contains(path) && (built.test(path) || isLocal(path)));
  }

  static FileTree of(Workflow workflow, FileTree folder) {
    return without(
        folder,
        outputIn(folder, workflow.id(), WorkflowArtifact.SUFFIX, CatalogKind.WORKFLOW)
            .or(Shipment::isLocal));
  }

  static FileTree of(Bundle bundle, FileTree folder) {
    return without(
        folder,
        path ->
            isLocal(path)
                || path.equals(BundleArtifact.fileName(bundle))
                || isArchiveOf(bundle.id(), ZIP, path));
  }

  private static FileTree without(FileTree folder, Predicate<String> unwanted) {
    Map<String, Blob> files = new TreeMap<>(folder.files());
    files.keySet().removeIf(unwanted);
    return FileTree.of(files);
  }

  /** Its earlier archives, and the catalog beside them. */
  private static Predicate<String> outputIn(
      FileTree folder, String id, String suffix, CatalogKind kind) {
    Set<String> built = new HashSet<>();
    for (String path : folder.files().keySet()) {
      if (isArchiveOf(id, suffix, path)) {
        built.add(path);
        built.add(path.substring(0, path.lastIndexOf('/') + 1) + CatalogWriter.fileName(kind));
      }
    }
    return built::contains;
  }

  private static boolean isArchiveOf(String id, String suffix, String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.startsWith(id + "-")
        && name.endsWith(suffix)
        && Version.parse(name.substring(id.length() + 1, name.length() - suffix.length()))
            .isPresent();
  }

  private static boolean isLocal(String path) {
    return path.equals("local-config.yml")
        || SECRETS.matcher(path).matches()
        || (Manifest.hasConfigName(path) && path.endsWith(".local.yml"));
  }
}
