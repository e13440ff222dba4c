package dev.specify.catalog;

import dev.specify.io.Environment;
import dev.specify.io.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;

/**
 * The last good copy of one catalog, in the user's cache folder: one in the project could come with
 * a clone. A cache that cannot be read or written only costs time.
 */
final class CatalogCache {
  private final Path folder;
  private final Path file;

  CatalogCache(Environment environment, CatalogKind kind, String address) {

    this.folder = environment.cache().resolve("catalogs");
    this.file = folder.resolve(kind.plural() + "-" + Sha256.of(address).substring(0, 16));
  }

  Optional<Snapshot> read() {
    try (FileChannel channel = FileChannel.open(file)) {
      return Snapshot.open(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Since the copy was last known to be current. */
  Duration age() {
    return Duration.ofMillis(
        Math.max(0, System.currentTimeMillis() - file.toFile().lastModified()));
  }

  void markCurrent() {
    file.toFile().setLastModified(System.currentTimeMillis());
  }

  void write(Snapshot snapshot) {
    try {
      Files.createDirectories(folder);
      // A temporary file is private to its owner, as a private catalog's copy should be.
      Path draft = Files.createTempFile(folder, "draft", "");
      try {
        try (OutputStream out = Files.newOutputStream(draft)) {
          snapshot.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException unwritable) {
      // The next command fetches the catalog again.
    }
  }
}
