package dev.specify.packages;

import dev.specify.io.Node;
import java.util.List;
import java.util.Map;

/**
 * A valid `extension.yml` or `preset.yml`.
 *
 * @param formerNames command names as the author wrote them, with what they were corrected to
 * @param permissions what it says that it needs, such as `network:external`
 * @param configDefaults the lowest config layer, whose shape is the extension's own business
 * @param regenerates the user's files that follow their template until they are edited
 * @param warnings slips that were honoured or passed over
 */
public record Manifest(
    PackageKind kind,
    String id,
    String name,
    Version version,
    String description,
    About about,
    VersionRange requires,
    List<Resource> resources,
    Map<String, String> formerNames,
    List<Hook> hooks,
    List<EventHandler> events,
    List<String> permissions,
    List<ConfigFile> configFiles,
    Node configDefaults,
    List<String> regenerates,
    List<Finding> warnings) {

  /** What is only ever shown. Absent values are empty. */
  public record About(String author, String license, String repository, List<String> tags) {}

  /** A file of the user's that starts as a copy of {@code template}. */
  public record ConfigFile(String name, String template, int line) {}

  public List<Resource> resources(ResourceType type) {
    return resources.stream().filter(resource -> resource.type() == type).toList();
  }

  /** Whether a path in the installed folder holds the user's settings. */
  public boolean isConfig(String path) {
    return hasConfigName(path) || configFiles.stream().anyMatch(file -> file.name().equals(path));
  }

  public static boolean hasConfigName(String path) {
    return path.indexOf('/') < 0
        && (path.endsWith("-config.yml") || path.endsWith("-config.local.yml"));
  }
}
