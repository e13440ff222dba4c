package dev.specify.authoring;

import dev.specify.catalog.CatalogKind;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.Yaml;
import dev.specify.packages.Contents;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.ResourceType;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Writes a catalog in Spec Kit's format. It holds no time, so the same packages give the same text.
 */
final class CatalogWriter {
  private static final List<String> OPTIONAL_TEXTS =
      List.of(
          "author",
          "license",
          "repository",
          "homepage",
          "documentation",
          "changelog",
          "category",
          "effect");

  private CatalogWriter() {}

  static String fileName(CatalogKind kind) {
    return kind.plural() + ".json";
  }

  /** The catalog of the packages that ship inside the program. */
  static String ofBundled(PackageKind kind, Consumer<String> warnings) {
    PackageLoader loader = new PackageLoader(kind, warnings);
    SortedMap<String, Node> entries = new TreeMap<>();
    for (String id : loader.bundledIds()) {
      entries.put(id, entry(loader.bundled(id), Node.mapping().with("bundled", true)));
    }
    return text(CatalogKind.of(kind), Node.mapping(), entries);
  }

  static String ofServed(CatalogKind kind, List<Release> releases, BaseUrl url) {
    SortedMap<String, Node> entries = new TreeMap<>();
    releases.forEach(it -> entries.put(it.id(), it.entryAt(url.resolve(it.fileName()))));
    return text(kind, Node.mapping().with("catalog_url", url.resolve(fileName(kind))), entries);
  }

  private static String text(CatalogKind kind, Node head, SortedMap<String, Node> entries) {
    Node start = head.over(Node.mapping().with("schema_version", "1.0"));
    return Json.write(start.with(kind.plural(), Node.mapping(entries)));
  }

  /**
   * @param source the keys that say where the package is to be had
   */
  static Node entry(Contents contents, Node source) {
    Manifest manifest = contents.manifest();
    // A catalog shows keys that installing has no use for, and that Manifest so leaves out.
    Node written = Yaml.parse(contents.manifestFile());
    Node entry =
        Node.mapping()
            .with("id", manifest.id())
            .with("name", manifest.name())
            .with("version", manifest.version().toString())
            .with("description", manifest.description());
    for (String key : OPTIONAL_TEXTS) {
      String text = Text.oneLine(written.get(manifest.kind().word()).get(key).textOr(""));
      entry = text.isEmpty() ? entry : entry.with(key, text);
    }
    return source
        .over(entry)
        .with("requires", requires(manifest, written.get("requires")))
        .with("provides", counts(contents))
        .with("tags", Node.texts(manifest.about().tags()));
  }

  private static Node requires(Manifest manifest, Node written) {
    Node requires = Node.mapping().with("speckit_version", manifest.requires().toString());
    // Spec Kit asks each tool for its name, so a bare word becomes a mapping.
    List<Node> tools =
        written.get("tools").oneOrMany().stream()
            .map(tool -> tool.isMapping() ? tool : Node.mapping().with("name", tool))
            .filter(tool -> tool.get("name").text().isPresent())
            .toList();
    return tools.isEmpty() ? requires : requires.with("tools", Node.list(tools));
  }

  private static Node counts(Contents contents) {
    Node counts = Node.mapping();
    for (ResourceType type :
        List.of(ResourceType.COMMAND, ResourceType.TEMPLATE, ResourceType.SCRIPT)) {
      counts = counts.with(type.word() + "s", contents.present(type).size());
    }
    return contents.manifest().kind() == PackageKind.EXTENSION
        ? counts.with("hooks", contents.manifest().hooks().size())
        : counts;
  }
}
