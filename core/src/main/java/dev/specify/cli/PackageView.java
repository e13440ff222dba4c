package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Pin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** How a package is shown, as text and as JSON. */
final class PackageView {
  private PackageView() {}

  /** Like "Git Workflow (git) 1.0.0". */
  static String title(Installed item) {
    return (item.name().equals(item.id()) ? "" : item.name() + " ")
        + "("
        + item.id()
        + ") "
        + item.version();
  }

  static String status(Installed item) {
    return !item.problem().isEmpty() ? "broken" : item.enabled() ? "enabled" : "disabled";
  }

  /** Like "2 commands, 1 hook". */
  static String counts(Manifest manifest) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (ResourceType type :
        List.of(ResourceType.COMMAND, ResourceType.TEMPLATE, ResourceType.SCRIPT)) {
      counts.put(type.word(), manifest.resources(type).size());
    }
    counts.put("hook", manifest.hooks().size());
    StringJoiner text = new StringJoiner(", ");
    counts.forEach(
        (noun, number) -> {
          if (number > 0) {
            text.add(Text.count(number, noun));
          }
        });
    return text.toString();
  }

  static Node toJson(Installed item) {
    Pin pin = item.pin();
    Node known =
        item.manifest()
            .map(PackageView::toJson)
            .orElse(
                Node.mapping()
                    .with("id", item.id())
                    .with("name", item.name())
                    .with("version", item.version())
                    .with("problem", item.problem()));
    return known
        .with("installed", true)
        .with("status", status(item))
        .with("enabled", item.enabled())
        .with("priority", item.priority())
        .with("origin", pin == null ? null : pin.origin().type().word())
        .with("path", item.folder());
  }

  /** The keys that an installed package and a catalog's entry have in common. */
  static Node identity(
      String id, String name, String version, String description, Manifest.About about) {
    return Node.mapping()
        .with("id", id)
        .with("name", name)
        .with("version", version)
        .with("description", description)
        .with("author", about.author())
        .with("license", about.license())
        .with("repository", about.repository())
        .with("tags", Node.texts(about.tags()));
  }

  private static Node toJson(Manifest manifest) {
    Node node =
        identity(
                manifest.id(),
                manifest.name(),
                manifest.version().toString(),
                manifest.description(),
                manifest.about())
            .with("permissions", Node.texts(manifest.permissions()))
            .with("requires", manifest.requires().toString());
    for (ResourceType type : ResourceType.values()) {
      node =
          node.with(
              type.word() + "s",
              Node.list(manifest.resources(type).stream().map(PackageView::toJson).toList()));
    }
    return node.with(
        "hooks", Node.list(manifest.hooks().stream().map(PackageView::toJson).toList()));
  }

  static Node toJson(Hook hook) {
    return Node.mapping()
        .with("event", hook.event())
        .with("extension", hook.extension())
        .with("command", hook.command())
        .with("enabled", hook.enabled())
        .with("optional", hook.optional())
        .with("priority", hook.priority())
        .with("condition", hook.condition().isEmpty() ? null : hook.condition())
        .with("prompt", hook.prompt())
        .with("description", hook.description());
  }

  private static Node toJson(Resource resource) {
    return Node.mapping()
        .with("name", resource.name())
        .with("file", resource.file())
        .with("description", resource.description())
        .with("aliases", Node.texts(resource.aliases()));
  }
}
