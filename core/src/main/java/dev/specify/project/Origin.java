package dev.specify.project;

import java.util.Locale;

/**
 * Where a package came from.
 *
 * @param location a path relative to the project, or empty for a bundled package
 */
public record Origin(Type type, String location) {
  /** The kinds of place. */
  public enum Type {
    BUNDLED,
    FOLDER,
    ARCHIVE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public String describe() {
    return location.isEmpty() ? type.word() : type.word() + " " + location;
  }
}
