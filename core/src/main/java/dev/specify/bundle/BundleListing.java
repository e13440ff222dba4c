package dev.specify.bundle;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.Catalogs;
import dev.specify.io.Node;
import dev.specify.io.Text;

/** What a catalog says of one bundle. */
public record BundleListing(CatalogEntry entry, String role, boolean verified) {
  static BundleListing of(CatalogEntry entry, Catalogs catalogs) {
    Node json = catalogs.json(entry);
    return new BundleListing(
        entry,
        Text.oneLine(json.get("role").textOr("")),
        json.get("verified").equals(Node.of(true)));
  }
}
