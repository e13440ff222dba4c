package dev.specify.catalog;

import dev.specify.http.Urls;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A catalog that is in use.
 *
 * @param url a web address, or a path as it was configured
 * @param base what such a path is relative to
 * @param installAllowed if not, it can only be searched
 */
public record CatalogSource(
    String name,
    String url,
    Path base,
    int priority,
    boolean installAllowed,
    String description,
    Scope scope) {

  /** Where a catalog is configured. */
  public enum Scope {
    BUNDLED,
    ENVIRONMENT,
    PROJECT,
    USER,
    DEFAULT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether someone chose it, as against its coming with the program. */
    public boolean isConfigured() {
      return this != BUNDLED && this != DEFAULT;
    }
  }

  /** The address as it may be shown and recorded. */
  public String location() {
    return Urls.isWeb(url) ? Urls.redacted(url) : url;
  }

  /** Where a local catalog is. */
  Path file() {
    return localFile(base, url);
  }

  /** The address of a file that an entry names, which may be relative to the catalog. */
  String resolve(String reference) {
    if (Urls.isWeb(reference)) {
      if (Urls.isWeb(url) && !Urls.leadsToThisMachine(url) && Urls.leadsToThisMachine(reference)) {
        throw foreign(reference);
      }
      return reference;
    }
    if (!Urls.isWeb(url)) {
      Path target = localFile(Objects.requireNonNull(file().getParent()), reference);
      return SafePath.relative(base, target);
    }
    try {
      return Optional.of(URI.create(url).resolve(reference).toString())
          .filter(Urls::isWeb)
          .map(this::resolve)
          .orElseThrow(() -> foreign(reference));
    } catch (IllegalArgumentException malformed) {
      throw foreign(reference);
    }
  }

  /** The place that a path or a `file:` address names. */
  public static Path localFile(Path base, String reference) {
    try {
      return (reference.startsWith("file:")
              ? Path.of(URI.create(reference))
              : base.resolve(reference))
          .normalize();
    } catch (IllegalArgumentException cause) {
      throw new UserError(
          "`" + reference + "` is neither a web address nor a path",
          cause.getMessage(),
          "correct it",
          cause);
    }
  }

  private UserError foreign(String reference) {
    return new UserError(
        "the catalog `"
            + name
            + "` points to `"
            + Urls.redacted(reference)
            + "`, which is not on the web",
        "tell its owner; a catalog on the web may not lead to this machine");
  }
}
