package dev.specify.bundle;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.Json;
import dev.specify.io.Node;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The bundles that ship in the program: one for each folder in `bundles/`. */
final class ShippedBundles {
  private ShippedBundles() {}

  static Optional<Bundle> find(String id) {
    // `./team` is the user's folder, though as a part of a path it would lead to ours.
    return Optional.of(id)
        .filter(Component::isId)
        .flatMap(it -> Bundled.find("bundles/" + it + "/" + Bundle.MANIFEST))
        .map(file -> BundleReader.read(file, warning -> {}));
  }

  /** Derived from the manifests, so that it cannot fall behind them. */
  static Blob catalog() {
    Map<String, Node> entries = new TreeMap<>();
    for (String id : Bundled.folder("bundles").names()) {
      find(id).ifPresent(bundle -> entries.put(id, entry(bundle)));
    }
    return Blob.of(
        Json.write(
            Node.mapping().with("schema_version", "1.0").with("bundles", Node.mapping(entries))));
  }

  private static Node entry(Bundle bundle) {
    return Node.mapping()
        .with("name", bundle.name())
        .with("version", bundle.version())
        .with("role", bundle.role())
        .with("description", bundle.description())
        .with("tags", Node.texts(bundle.about().tags()))
        .with("author", bundle.about().author())
        .with("verified", true)
        .with("bundled", true);
  }
}
