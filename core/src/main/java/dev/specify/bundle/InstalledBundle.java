package dev.specify.bundle;

import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One entry of `bundle-records.json`.
 *
 * @param contributed what came with a bundle, and goes with the last bundle that lists it
 * @param borrowed what it pins too, but the user had installed on their own
 * @param stored the entry as it was read, with any keys that other tools have added
 */
public record InstalledBundle(
    String id, String version, List<Component> contributed, List<Component> borrowed, Node stored) {
  private static final String CONTRIBUTED = "contributed_components";
  private static final String BORROWED = "borrowed_components";

  static InstalledBundle read(Node entry) {
    String id = entry.get("bundle_id").textOr("");
    if (id.isEmpty() || entry.get("version").text().isEmpty()) {
      throw damaged(entry, "a bundle needs a `bundle_id` and a `version`");
    }
    return new InstalledBundle(
        id,
        entry.get("version").textOr(""),
        components(entry.get(CONTRIBUTED)),
        components(entry.get(BORROWED)),
        entry);
  }

  /** Everything that it pins, in the order of installation. */
  public List<Component> components() {
    return Stream.concat(contributed.stream(), borrowed.stream())
        .sorted(Comparator.comparing(Component::kind))
        .toList();
  }

  public boolean lists(Component component) {
    return components().stream().anyMatch(component::isSameAs);
  }

  InstalledBundle releasing(Component component) {
    return new InstalledBundle(
        id,
        version,
        contributed.stream().filter(it -> !it.isSameAs(component)).toList(),
        Stream.concat(borrowed.stream(), contributed.stream().filter(component::isSameAs)).toList(),
        stored);
  }

  public Node toNode() {
    Node entry =
        stored
            .with("bundle_id", id)
            .with("version", version)
            .with("installed_at", stored.get("installed_at").text().orElseGet(BundleRecords::now))
            .with(CONTRIBUTED, toNode(contributed));
    return borrowed.isEmpty() ? entry.without(BORROWED) : entry.with(BORROWED, toNode(borrowed));
  }

  private static Node toNode(List<Component> components) {
    return Node.list(components.stream().map(Component::toNode).toList());
  }

  private static List<Component> components(Node list) {
    List<Component> components = new ArrayList<>();
    for (Node entry : list.oneOrMany()) {
      components.add(
          ComponentKind.ofPlural(entry.get("kind").textOr(""))
              .map(kind -> Component.read(kind, entry))
              .filter(it -> Component.isId(it.id()))
              .orElseThrow(
                  () -> damaged(entry, "a component needs a known `kind` and a valid `id`")));
    }
    return components;
  }

  private static UserError damaged(Node where, String reason) {
    return StateFiles.damaged(
        BundleRecords.FILE, (where.line() > 0 ? "line " + where.line() + ": " : "") + reason);
  }
}
