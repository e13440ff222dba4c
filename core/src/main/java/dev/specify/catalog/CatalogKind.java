package dev.specify.catalog;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.packages.PackageKind;
import java.util.Optional;

/**
 * What a catalog lists.
 *
 * @param word as in the names of its files
 * @param variable names one catalog that takes the place of the configured ones
 */
public record CatalogKind(String word, String variable) {
  public static final CatalogKind INTEGRATION =
      new CatalogKind("integration", "SPECKIT_INTEGRATION_CATALOG_URL");

  public static final CatalogKind WORKFLOW =
      new CatalogKind("workflow", "SPECKIT_WORKFLOW_CATALOG_URL");
  public static final CatalogKind STEP = new CatalogKind("step", "SPECKIT_STEP_CATALOG_URL");

  public static CatalogKind of(PackageKind kind) {
    return new CatalogKind(
        kind.word(),
        kind == PackageKind.EXTENSION ? "SPECKIT_CATALOG_URL" : "SPECKIT_PRESET_CATALOG_URL");
  }

  /** The words after `specify` that lead to its commands. */
  public String command() {
    return equals(STEP) ? "workflow step" : word;
  }

  /** Whether a catalog that is added may be installed from without saying so, as in Spec Kit. */
  public boolean installsByDefault() {
    return equals(WORKFLOW) || equals(STEP);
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
        + (equals(STEP) ? "workflows/step-" : plural() + "/")
        + "catalog.community.json";
  }
}
