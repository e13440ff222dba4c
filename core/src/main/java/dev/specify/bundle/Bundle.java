package dev.specify.bundle;

import dev.specify.io.Node;
import dev.specify.packages.Manifest;
import dev.specify.packages.Version;
import dev.specify.packages.VersionRange;
import java.util.List;

/**
 * A valid `bundle.yml`.
 *
 * @param agent the one that a project must have; empty if any will do
 * @param components in the order in which they are installed
 */
public record Bundle(
    String id,
    String name,
    String version,
    String role,
    String description,
    Manifest.About about,
    Requirements requires,
    String agent,
    List<Component> components) {
  public static final String MANIFEST = "bundle.yml";

  /** Programs and MCP servers are only mentioned to the user. */
  public record Requirements(VersionRange version, List<String> tools, List<String> servers) {}

  public String title() {
    return name + " (" + id + ") " + version;
  }

  /** How many components it has of each kind, as a catalog states it. */
  public Node counts() {
    Node counts = Node.mapping();
    for (ComponentKind kind : ComponentKind.values()) {
      counts =
          counts.with(kind.plural(), components.stream().filter(it -> it.kind() == kind).count());
    }
    return counts;
  }

  /** Versions that cannot be put in order are not older. */
  public boolean isOlderThan(String other) {
    return Version.parse(version).flatMap(own -> Version.parse(other).map(own::compareTo)).orElse(0)
        < 0;
  }
}
