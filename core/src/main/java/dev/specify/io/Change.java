package dev.specify.io;

import org.jspecify.annotations.Nullable;

/**
 * One file to write or delete.
 *
 * @param content null to delete the file
 */
public record Change(String path, @Nullable Blob content) {
  public static Change delete(String path) {
    return new Change(path, null);
  }
}
