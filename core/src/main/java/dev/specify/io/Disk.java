package dev.specify.io;

import java.io.IOException;
import java.nio.file.Path;

/** Every way in which a transaction changes the disk; tests fail each of them in turn. */
public interface Disk {
  Disk REAL = new RealDisk();

  /**
   * Makes a new file.
   *
   * @param durable whether the bytes must have reached the device on return
   */
  void create(Path file, Blob content, boolean durable) throws IOException;

  /** Renames, replacing a file at the destination. */
  void move(Path from, Path to) throws IOException;

  /** Deletes a file, link or empty folder, if it exists. */
  void delete(Path path) throws IOException;

  void createFolder(Path folder) throws IOException;
}
