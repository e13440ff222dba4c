package dev.specify.cli;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogSource;
import dev.specify.http.Urls;
import dev.specify.io.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** How a catalog's entry is shown, as text and as JSON. */
final class EntryView {
  private EntryView() {}

  static void printList(List<CatalogEntry> entries, Predicate<String> installed, Console console) {
    for (CatalogEntry entry : entries) {
      console.heading(title(entry, entry.verified(), installed.test(entry.id())));
      console.line("  " + entry.description());
    }
  }

  static String title(CatalogEntry entry, boolean verified, boolean installed) {
    String marks = (verified ? ", verified" : "") + (installed ? ", installed" : "");
    return "%s (%s) %s  [%s%s]"
        .formatted(entry.name(), entry.id(), entry.version(), catalog(entry.source()), marks);
  }

  static String catalog(CatalogSource source) {
    return source.name() + (source.installAllowed() ? "" : ", discovery-only");
  }

  static Node toJson(CatalogEntry entry, boolean installed) {
    Map<String, Node> provides = new LinkedHashMap<>();
    entry.provides().forEach((what, count) -> provides.put(what, Node.of(count)));
    return PackageView.identity(
            entry.id(), entry.name(), entry.version(), entry.description(), entry.about())
        .with("requires", entry.requires())
        .with("provides", Node.mapping(provides))
        .with("verified", entry.verified())
        .with("catalog", entry.source().name())
        .with("install_allowed", entry.source().installAllowed())
        .with("download_url", entry.download().isEmpty() ? null : Urls.redacted(entry.download()))
        .with("sha256", entry.sha256().isEmpty() ? null : entry.sha256())
        .with("installed", installed);
  }
}
