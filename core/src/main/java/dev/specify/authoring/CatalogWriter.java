package dev.specify.authoring;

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

  private final PackageKind kind;
  private final SortedMap<String, Node> entries = new TreeMap<>();

  CatalogWriter(PackageKind kind) {
    this.kind = kind;
  }

  static String fileName(PackageKind kind) {
    return kind.plural() + ".json";
  }

  /** The catalog of the packages that ship inside the program. */
  static String ofBundled(PackageKind kind, Consumer<String> warnings) {
    PackageLoader loader = new PackageLoader(kind, warnings);
    CatalogWriter writer = new CatalogWriter(kind);
    loader
        .bundledIds()
        .forEach(id -> writer.add(loader.bundled(id), Node.mapping().with("bundled", true)));
    return writer.text(Node.mapping());
  }

  void addDownload(Contents contents, String url, String sha256) {
    add(contents, Node.mapping().with("download_url", url).with("sha256", sha256));
  }

  String textAt(String url) {
    return text(Node.mapping().with("catalog_url", url));
  }

  private String text(Node head) {
    Node start = head.over(Node.mapping().with("schema_version", "1.0"));
    return Json.write(start.with(kind.plural(), Node.mapping(entries)));
  }

  /**
   * @param source the keys that say where the package is to be had
   */
  private void add(Contents contents, Node source) {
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
      String text = Text.oneLine(written.get(kind.word()).get(key).textOr(""));
      entry = text.isEmpty() ? entry : entry.with(key, text);
    }
    entries.put(
        manifest.id(),
        source
            .over(entry)
            .with("requires", requires(manifest, written.get("requires")))
            .with("provides", counts(contents))
            .with("tags", Node.texts(manifest.about().tags())));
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

  private Node counts(Contents contents) {
    Node counts = Node.mapping();
    for (ResourceType type :
        List.of(ResourceType.COMMAND, ResourceType.TEMPLATE, ResourceType.SCRIPT)) {
      counts = counts.with(type.word() + "s", contents.present(type).size());
    }
    return kind == PackageKind.EXTENSION
        ? counts.with("hooks", contents.manifest().hooks().size())
        : counts;
  }
}
