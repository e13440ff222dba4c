package dev.specify.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.catalog.CatalogSource;
import dev.specify.catalog.Checksum;
import dev.specify.catalog.PackageFetcher;
import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.PackageLoader;
import dev.specify.workflow.InstalledKind;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Fetches the files of a workflow or step type: an archive, or a manifest and what goes with it.
 */
record WorkflowFiles(InstalledKind kind, PackageFetcher fetcher, Consumer<String> warnings) {
  private static final long MAX_MANIFEST_BYTES = 5L << 20;

  /**
   * @param extras more files to fetch: the address for each path
   */
  FileTree gather(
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
              program(manifest)
                  .ifPresent(path -> missing.putIfAbsent(path, beside(address, base, path)));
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

  /** The file that a step type's manifest cannot do without, by its path beside it. */
  private Optional<String> program(Blob manifest) {
    return kind == InstalledKind.WORKFLOW
        ? Optional.empty()
        : Yaml.parse(manifest)
            .get(kind.word())
            .get("run")
            .text()
            .map(SafePath::tidy)
            .filter(SafePath::isSafe);
  }
}
