package dev.specify.catalog;

import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.packages.Manifest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What a catalog says of one package. A value that is missing, or of the wrong type, is empty.
 *
 * @param download its address as the catalog has it
 * @param provides how many commands, hooks and so on
 */
public record CatalogEntry(
    CatalogSource source,
    String id,
    String name,
    String version,
    String description,
    Manifest.About about,
    String requires,
    Map<String, Integer> provides,
    boolean verified,
    boolean bundled,
    String download,
    String sha256) {

  static CatalogEntry read(CatalogSource source, String id, Node entry) {
    UnaryOperator<String> text = key -> Text.oneLine(entry.get(key).textOr(""));
    Map<String, Integer> provides = new LinkedHashMap<>();
    entry
        .get("provides")
        .entries()
        .forEach((what, count) -> provides.put(what, count.integerOr(count.items().size())));
    return new CatalogEntry(
        source,
        id,
        entry.has("name") ? text.apply("name") : id,
        text.apply("version"),
        text.apply("description"),
        new Manifest.About(
            text.apply("author"),
            text.apply("license"),
            text.apply("repository"),
            entry.get("tags").textItems()),
        entry.get("requires").get("speckit_version").textOr(""),
        provides,
        entry.get("verified").boolOr(false),
        entry.get("bundled").boolOr(false),
        text.apply(entry.has("download_url") ? "download_url" : "url"),
        // A hash of the wrong type must fail the check, not turn it off.
        entry.has("sha256") ? entry.get("sha256").textOr("?") : "");
  }

  /** A web address, or a path relative to its catalog's base. */
  public String downloadAddress() {
    if (download.isEmpty()) {
      throw new UserError(
          bundled
              ? "the catalog `"
                  + source.name()
                  + "` lists `"
                  + id
                  + "` "
                  + version
                  + " as shipping with the CLI, and this CLI does not have it"
              : "the catalog `" + source.name() + "` has no download address for `" + id + "`",
          bundled
              ? "upgrade the CLI"
              : "get it from its author"
                  + (about.repository().isEmpty() ? "" : ": " + about.repository()));
    }
    return source.resolve(download);
  }
}
