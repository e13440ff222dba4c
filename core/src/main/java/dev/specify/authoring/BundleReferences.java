package dev.specify.authoring;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.Component;
import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.Catalogs;
import dev.specify.io.UserError;
import dev.specify.ops.BundleInventory;
import dev.specify.packages.Finding;
import dev.specify.packages.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks that a bundle's components can be had, without downloading them.
 *
 * @param file the manifest, as findings name it
 */
public record BundleReferences(
    String file, Function<CatalogKind, Catalogs> catalogsOf, BundleInventory inventory) {
  public List<Finding> check(Bundle bundle) {
    List<Finding> findings = new ArrayList<>();
    if (!bundle.requires().version().allows(Version.current())) {
      findings.add(
          finding(
              false,
              "it requires version "
                  + bundle.requires().version()
                  + ", and this is "
                  + Version.CURRENT,
              "widen `requires.speckit_version`"));
    }
    Map<CatalogKind, Catalogs> catalogs = new HashMap<>();
    for (Component component : bundle.components()) {
      if (!inventory.satisfies(component)) {
        check(component, catalogs.computeIfAbsent(component.kind().catalog(), catalogsOf))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  /**
   * Only an id that is known not to exist is an error: the bundle's users may have other catalogs.
   */
  private Optional<Finding> check(Component component, Catalogs catalogs) {
    String name = "the " + component.label();
    Optional<CatalogEntry> listed;
    try {
      listed = catalogs.findById(component.id());
    } catch (UserError unreadable) {
      return Optional.of(
          finding(
              false,
              name + " could not be checked: " + unreadable.summary(),
              "validate again when the catalog can be read"));
    }
    if (listed.isEmpty()) {
      return Optional.of(
          catalogs.areCurrent()
              ? finding(
                  true,
                  name + " does not ship with specify, and no catalog in use lists it",
                  "correct the id, or add its catalog with `"
                      + component.kind().command()
                      + " catalog add`")
              : finding(
                  false,
                  name + " could not be checked",
                  "validate again when every catalog can be read"));
    }
    CatalogEntry entry = listed.get();
    String catalog = "the catalog `" + entry.source().name() + "`";
    if (!component.accepts(entry.version())) {
      return Optional.of(
          finding(
              false,
              name
                  + " is pinned to "
                  + component.version()
                  + ", and "
                  + catalog
                  + " offers "
                  + entry.version(),
              "pin the version that is on offer"));
    }
    return entry.source().installAllowed()
        ? Optional.empty()
        : Optional.of(
            finding(
                false,
                name + " is in " + catalog + ", which is discovery-only",
                "tell the bundle's users which catalog to add"));
  }

  private Finding finding(boolean fatal, String problem, String remedy) {
    return new Finding(fatal, file, 0, problem, remedy);
  }
}
