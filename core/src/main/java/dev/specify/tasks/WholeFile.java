package dev.specify.tasks;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file in one step, so that neither a reader nor a kill meets half of it. */
final class WholeFile {
  private WholeFile() {}

  static void write(Path folder, String name, Node json, Disk disk) {
    Path draft = folder.resolve("." + name + ".tmp");
    try {
      Files.createDirectories(folder);
      disk.delete(draft);
      disk.create(draft, Blob.of(Json.write(json)), true);
      disk.move(draft, folder.resolve(name));
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + folder.resolve(name) + "`", cause);
    }
  }
}
