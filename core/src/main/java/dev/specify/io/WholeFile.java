package dev.specify.io;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file in one step, so that neither a reader nor a kill meets half of it. */
public final class WholeFile {
  private WholeFile() {}

  public static void write(Path file, String text, Disk disk) {
    Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
    // An interrupt would close the channel in mid-write; it is passed on afterwards.
    boolean interrupted = Thread.interrupted();
    try {
      Files.createDirectories(file.getParent());
      disk.delete(draft);
      disk.create(draft, Blob.of(text), true);
      disk.move(draft, file);
    } catch (ClosedByInterruptException closed) {
      write(file, text, disk);
    } catch (IOException cause) {
      // On a full disk the draft exists, cut short.
      draft.toFile().delete();
      throw UserError.of("cannot write `" + file + "`", cause);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
