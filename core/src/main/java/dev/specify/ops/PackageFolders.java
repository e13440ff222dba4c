package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.packages.Contents;
import dev.specify.packages.Manifest;
import dev.specify.project.Installed;
import dev.specify.project.Shelf;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Looks after what the user has put into a package's folder. */
final class PackageFolders {
  /** Spec Kit's mark on a folder that holds only the config of a removed extension. */
  static final String KEEP_MARKER = ".keep-config";

  private PackageFolders() {}

  /** The new package, with the config and the data that were added to its folder before. */
  static Installed takeOver(Shelf shelf, Installed incoming, Draft draft) {
    Optional<Installed> previous = shelf.find(incoming.id());
    SortedMap<String, Blob> shipped = incoming.files().files();
    Map<String, Blob> files = new HashMap<>(shipped);
    Map<String, Blob> present =
        new TreeMap<>(shelf.folder(incoming.id()).map(FileTree::files).orElse(new TreeMap<>()));
    present.keySet().removeIf(path -> path.equals(KEEP_MARKER) || Contents.isLitter(path));
    present.forEach(
        (path, content) -> {
          boolean config =
              incoming.isConfig(path) || previous.filter(it -> it.isConfig(path)).isPresent();
          if (config
              || (previous.filter(it -> it.isAddition(path)).isPresent()
                  && isFree(path, shipped))) {
            files.put(path, content);
          } else if (previous.filter(it -> it.isOriginal(path, content)).isEmpty()) {
            draft.backUp(incoming.folder() + "/" + path);
          }
        });
    return withConfigCreated(incoming.withFiles(FileTree.of(files)), draft);
  }

  /** Whether a file can be at the path without being in the way of any of the others. */
  private static boolean isFree(String path, Map<String, Blob> others) {
    return others.keySet().stream()
        .noneMatch(it -> (it + "/").startsWith(path + "/") || path.startsWith(it + "/"));
  }

  /** Starts each missing config file from its template. */
  static Installed withConfigCreated(Installed item, Draft draft) {
    Map<String, Blob> created = new TreeMap<>();
    for (Manifest.ConfigFile config :
        item.manifest().map(Manifest::configFiles).orElse(List.of())) {
      if (item.files().find(config.name()).isEmpty()) {
        item.files()
            .find(config.template())
            .ifPresent(template -> created.put(config.name(), template));
      }
    }
    if (created.isEmpty()) {
      return item;
    }
    created
        .keySet()
        .forEach(name -> draft.note("Its settings are in " + item.folder() + "/" + name));
    created.putAll(item.files().files());
    return item.withFiles(FileTree.of(created));
  }

  /** Saves what is the user's from a folder that is about to go, and returns what stays in it. */
  static Map<String, Blob> vacate(Installed item, boolean keepConfig, Draft draft) {
    Map<String, Blob> config = new TreeMap<>();

    item.files()
        .files()
        .forEach(
            (path, content) -> {
              if (item.isConfig(path)) {
                config.put(path, content);
              } else if (!item.isOriginal(path, content) && !Contents.isLitter(path)) {
                draft.backUp(item.folder() + "/" + path);
              }
            });
    if (config.isEmpty()) {
      return config;
    }
    if (keepConfig) {
      draft.note("Its config stays in " + item.folder() + "/");
      config.put(KEEP_MARKER, Blob.of(""));
      return config;
    }
    String saved = item.kind().folder() + "/.backup/" + item.id() + "/";
    config.forEach(
        (name, content) -> {
          if (draft.read(saved + name).filter(content::isSameAs).isEmpty()) {
            draft.backUp(saved + name);
            draft.write(saved + name, content);
          }
        });
    draft.note("Its config is saved in " + saved);
    return Map.of();
  }
}
