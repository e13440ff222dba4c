package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A folder of the author's. It is no project, so it gets neither a lock nor a journal. */
public record OutputFolder(Path path, Disk disk) {
  /** Replaces by renaming, so that a web server never hands out half a file. */
  public void write(String name, Blob content) {
    Path file = path.resolve(name);
    Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      disk.delete(partial);
      try {
        disk.create(partial, content, false);
        disk.move(partial, file);
      } finally {
        disk.delete(partial);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + file + "`", cause);
    }
  }
}
