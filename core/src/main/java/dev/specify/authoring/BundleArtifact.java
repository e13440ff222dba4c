package dev.specify.authoring;

import dev.specify.bundle.Bundle;
import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import dev.specify.packages.PackageLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A bundle's archive, as it is published. It holds the bundle's folder, and none of the components.
 */
public record BundleArtifact(FileTree files, Blob archive) {
  private static final String README = "README.md";

  public static BundleArtifact pack(Bundle bundle, Path folder, Consumer<String> warnings) {
    Map<String, Blob> found =
        new TreeMap<>(
            PackageLoader.folderWith(Bundle.MANIFEST, folder, folder.toString(), folder, warnings)
                .files());
    found.keySet().removeIf(path -> Files.isSymbolicLink(folder.resolve(path)));
    if (!found.containsKey(README) || !found.containsKey(Bundle.MANIFEST)) {
      throw new UserError(
          "`" + folder + "` needs both a " + Bundle.MANIFEST + " and a " + README,
          "add a " + README + " that says whom the bundle is for; links are not packed");
    }
    FileTree files = Shipment.of(bundle, FileTree.of(found));
    return new BundleArtifact(files, StableZip.of(files, fileName(bundle)));
  }

  static String fileName(Bundle bundle) {
    return bundle.id() + "-" + bundle.version() + ".zip";
  }
}
