package dev.specify.catalog;

import dev.specify.http.Urls;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.ShellWords;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.packages.Manifest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a catalog says of one package. A value that is missing, or of the wrong type, is empty.
 *
 * @param download its address as the catalog has it
 * @param provides how many commands, hooks and so on
 * @param extraFiles files to fetch besides the download: the address for each path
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
    String sha256,
    Map<String, String> extraFiles) {
  private static final int MAX_EXTRA_FILES = 512;

  static CatalogEntry read(CatalogSource source, String id, Node entry) {
    UnaryOperator<String> text = key -> Text.oneLine(entry.get(key).textOr(""));
    Map<String, Integer> provides = new LinkedHashMap<>();
    entry
        .get("provides")
        .entries()
        .forEach((what, count) -> provides.put(what, count.integerOr(count.items().size())));
    Map<String, String> extraFiles = new LinkedHashMap<>();
    entry.get("extra_files").entries().forEach((path, url) -> extraFiles.put(path, url.textOr("")));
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
        text.apply(
            Stream.of("download_url", "step_yml_url").filter(entry::has).findFirst().orElse("url")),
        // A hash of the wrong type must fail the check, not turn it off.
        entry.has("sha256") ? entry.get("sha256").textOr("?") : "",
        extraFiles);
  }

  public Optional<Checksum> checksum() {
    return Checksum.parse(sha256, "the catalog `" + source.name() + "`");
  }

  /**
   * @param installCommand what installs it all the same
   */
  public void requireInstallAllowed(String installCommand) {
    if (!source.installAllowed()) {
      throw new UserError(
          "`" + id + "` is in the catalog `" + source.name() + "`, which is discovery-only",
          "if you trust it, run: " + installCommand);
    }
  }

  /** What `add` needs after the id if the catalog is discovery-only; otherwise nothing. */
  public String bypassOptions() {
    if (source.installAllowed() || download.isEmpty()) {
      return "";
    }
    String address = downloadAddress();
    String place =
        Urls.isWeb(address)
            ? Urls.redacted(address)
            : source.base().resolve(address).normalize().toString();
    return " --from "
        + ShellWords.quote(place)
        + (sha256.isEmpty() ? "" : " --sha256 " + ShellWords.quote(sha256));
  }

  /** {@link #extraFiles}, each with an address like {@link #downloadAddress}. */
  public Map<String, String> extraFileAddresses() {
    if (extraFiles.size() > MAX_EXTRA_FILES) {
      throw new UserError(
          "the catalog `" + source.name() + "` has more than 512 `extra_files` for `" + id + "`",
          "ask the catalog's owner to publish an archive; nothing was changed");
    }
    Map<String, String> addresses = new LinkedHashMap<>();
    extraFiles.forEach(
        (path, url) -> {
          if (!SafePath.isSafe(path) || url.isEmpty()) {
            throw new UserError(
                "the catalog `"
                    + source.name()
                    + "` has a file `"
                    + path
                    + "` for `"
                    + id
                    + "` that cannot be used",
                "`extra_files` takes paths that stay inside the folder, each with an address",
                "tell the catalog's owner; nothing was changed");
          }
          addresses.put(path, source.resolve(url));
        });
    return addresses;
  }

  /** For a download that turns out to be something else. */
  public UserError mismatch(String foundId, String foundVersion) {
    return new UserError(
        "the download is not what the catalog `" + source.name() + "` lists",
        "it holds `%s` %s, not `%s` %s".formatted(foundId, foundVersion, id, version),
        "tell the catalog's owner; nothing was changed");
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
