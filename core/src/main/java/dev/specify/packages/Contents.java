package dev.specify.packages;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A package: its manifest and its files. */
public record Contents(Manifest manifest, FileTree files) {
  public static Contents read(PackageKind kind, FileTree files, String where) {
    Blob manifest =
        files
            .find(kind.manifestName())
            .orElseThrow(
                () -> new UserError("`" + where + "` has no " + kind.manifestName(), null));
    return new Contents(ManifestReader.read(kind, manifest), files);
  }

  public Blob manifestFile() {
    return files.find(manifest.kind().manifestName()).orElseThrow();
  }

  /** The declared resources of a type whose files exist. */
  public List<Resource> present(ResourceType type) {
    return manifest.resources(type).stream()
        .filter(resource -> files.find(resource.file()).isPresent())
        .toList();
  }

  /** Identifies the content on any machine: the user's config and line ends do not count. */
  public String hash() {
    return hashOf(fileHashes());
  }

  public static String hashOf(SortedMap<String, String> fileHashes) {
    StringBuilder listing = new StringBuilder();
    fileHashes.forEach((path, hash) -> listing.append(hash).append("  ").append(path).append('\n'));
    return "sha256:" + Sha256.of(listing.toString());
  }

  public SortedMap<String, String> fileHashes() {
    SortedMap<String, String> hashes = new TreeMap<>();
    files
        .files()
        .forEach(
            (path, blob) -> {
              if (isContent(path)) {
                hashes.put(path, blob.hash());
              }
            });
    return hashes;
  }

  /** Whether a path in its folder belongs to the package: not config, and not left by a program. */
  public boolean isContent(String path) {
    return !manifest.isConfig(path) && !isLitter(path);
  }

  /** Whether some program leaves this behind, and can make it again. */
  public static boolean isLitter(String path) {
    return Stream.of(path.split("/")).anyMatch(Intake::isLitter);
  }
}
