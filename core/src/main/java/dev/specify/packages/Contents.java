package dev.specify.packages;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import java.util.List;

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
    StringBuilder listing = new StringBuilder();
    files
        .files()
        .forEach(
            (path, blob) -> {
              if (!manifest.isConfig(path)) {
                listing.append(blob.hash()).append("  ").append(path).append('\n');
              }
            });
    return "sha256:" + Sha256.of(listing.toString());
  }
}
