package dev.specify.bundle;

import dev.specify.io.Node;
import dev.specify.packages.Version;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bundle's reference to a package, a step type or a workflow. What is not given is empty.
 *
 * @param version empty if any will do
 * @param source only recorded, as is the strategy
 */
public record Component(
    ComponentKind kind,
    String id,
    String version,
    String source,
    @Nullable Integer priority,
    String strategy) {
  /** At whatever version. */
  public static Component named(ComponentKind kind, String id) {
    return new Component(kind, id, "", "", null, "");
  }

  static Component read(ComponentKind kind, Node entry) {
    int priority = entry.get("priority").integerOr(0);
    return new Component(
        kind,
        entry.get("id").textOr("").strip(),
        entry.get("version").textOr("").strip(),
        entry.get("source").textOr(""),
        priority < 1 ? null : priority,
        entry.get("strategy").textOr(""));
  }

  /** Whether text can be an id. An id becomes a folder's name. */
  static boolean isId(String text) {
    return text.length() <= 200
        && text.matches("[a-z0-9]([a-z0-9._-]*[a-z0-9])?")
        && !text.contains("..");
  }

  /** Like "extension `git`". */
  public String label() {
    return kind.word() + " `" + id + "`";
  }

  /** Whether the two name one thing, at whatever versions. */
  public boolean isSameAs(Component other) {
    return kind == other.kind && id.equals(other.id);
  }

  public boolean accepts(String offered) {
    return version.isEmpty() || isSameVersion(version, offered);
  }

  /** Not every semantic version is one that a package could have, so text is compared too. */
  static boolean isSameVersion(String one, String other) {
    Optional<Version> parsed = Version.parse(one);
    return parsed.isPresent()
        ? parsed.equals(Version.parse(other))
        : one.replaceFirst("^v", "").equals(other.replaceFirst("^v", ""));
  }

  boolean contradicts(Component other) {
    return isSameAs(other) && !other.version.isEmpty() && !accepts(other.version);
  }

  public Node toNode() {
    Node node = Node.mapping().with("kind", kind.plural()).with("id", id);
    node = version.isEmpty() ? node : node.with("version", version);
    node = source.isEmpty() ? node : node.with("source", source);
    node = priority == null ? node : node.with("priority", priority.longValue());
    return strategy.isEmpty() ? node : node.with("strategy", strategy);
  }
}
