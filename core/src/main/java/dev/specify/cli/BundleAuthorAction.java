package dev.specify.cli;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.BundleFinder;
import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** A command for the author of a bundle. */
abstract class BundleAuthorAction extends Action {
  private final Supplier<Optional<String>> path =
      option(
          "--path", "PATH", "The bundle's folder or its bundle.yml (default: the working folder).");
  final Supplier<Boolean> json = jsonFlag();

  final Path manifest(Context context) {
    return BundleFinder.manifestAt(context.environment().path(path.get().orElse(".")));
  }

  /** Named from the working folder, so that an editor can jump to a finding. */
  final Blob read(Context context) {
    Path file = manifest(context);
    return Blob.of(file, SafePath.relative(context.environment().directory(), file));
  }

  static Node identity(Optional<Bundle> bundle) {
    return Node.mapping()
        .with("kind", "bundle")
        .with("id", bundle.map(Bundle::id).orElse(null))
        .with("version", bundle.map(Bundle::version).orElse(null));
  }
}
