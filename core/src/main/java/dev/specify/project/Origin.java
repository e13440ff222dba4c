package dev.specify.project;

import java.util.Locale;

/**
 * Where a package came from. Each place is a web address, or a path relative to the project.
 *
 * @param location the folder, archive, address or catalog; empty for a bundled package
 * @param download for a catalog's package, the place of its archive; otherwise empty
 * @param sha256 what a download was checked against, or empty
 */
public record Origin(Type type, String location, String download, String sha256) {
  /** The kinds of place. */
  public enum Type {
    BUNDLED,
    FOLDER,
    ARCHIVE,
    URL,
    CATALOG,
    /** Another tool installed it. */
    UNKNOWN;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Origin(Type type, String location) {
    this(type, location, "", "");
  }

  public String describe() {
    return location.isEmpty() ? type.word() : type.word() + " " + location;
  }
}
