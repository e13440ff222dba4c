package dev.specify.dist;

import dev.specify.packages.Version;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The archives that the build has made. */
enum Distribution {
  ZIP("\\.zip"),
  TAR("\\.tar\\.gz"),
  WITH_RUNTIME("-\\w+-\\w+\\.tar\\.gz");

  static final Path FOLDER = Repository.ROOT.resolve("core/target/dist");
  private static final String NAME = "specify-" + Version.CURRENT;

  private final String ending;

  Distribution(String ending) {
    this.ending = ending;
  }

  Path file() {
    try (Stream<Path> files = Sandbox.unchecked(() -> Files.list(FOLDER))) {
      return files
          .filter(it -> it.getFileName().toString().matches(NAME + ending))
          .findFirst()
          .orElseThrow();
    }
  }

  /** Unpacks it with the tools that a user has, and returns its top folder. */
  Path unpack(Sandbox box, String name) {
    Path folder = Sandbox.unchecked(() -> Files.createDirectories(box.base.resolve(name)));
    if (this == ZIP) {
      box.exec("unzip", "-q", file(), "-d", folder).ok();
    } else {
      box.exec("tar", "-xzf", file(), "-C", folder).ok();
    }
    return folder.resolve(NAME);
  }
}
