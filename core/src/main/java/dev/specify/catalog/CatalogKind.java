package dev.specify.catalog;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.packages.PackageKind;
import java.util.Optional;

/**
 * What a catalog lists.
 *
 * @param word as on the command line
 * @param variable names one catalog that takes the place of the configured ones
 */
public record CatalogKind(String word, String variable) {
  public static final CatalogKind INTEGRATION =
      new CatalogKind("integration", "SPECKIT_INTEGRATION_CATALOG_URL");

  public static CatalogKind of(PackageKind kind) {
    return new CatalogKind(
        kind.word(),
        kind == PackageKind.EXTENSION ? "SPECKIT_CATALOG_URL" : "SPECKIT_PRESET_CATALOG_URL");
  }

  /** The key of the entries in a catalog. */
  public String plural() {
    return word + "s";
  }

  /** Below the project's folder, or the home folder. */
  public String configFile() {
    return ".specify/" + word + "-catalogs.yml";
  }

  /** The catalog of what ships with the program, for the kinds that have one. */
  Optional<Blob> bundled() {
    return Bundled.find("catalog/" + plural() + ".json");
  }

  String communityUrl() {
    return "https://raw.githubusercontent.com/github/spec-kit/main/"
        + plural()
        + "/catalog.community.json";
  }
}
