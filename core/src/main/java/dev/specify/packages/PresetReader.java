package dev.specify.packages;

import dev.specify.io.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what a `preset.yml` provides. */
final class PresetReader {
  private final Findings findings;
  private final List<Resource> resources = new ArrayList<>();

  private boolean persistent;

  PresetReader(Findings findings) {
    this.findings = findings;
  }

  ManifestReader.Provides read(Node root) {
    persistent = root.get("persistent").boolOr(false);
    Node provides = root.get("provides");
    List<Node> entries = findings.list(provides, "templates", "provides.templates");
    for (Node entry : entries) {
      String type = findings.require(entry, "type", "provides.templates[].type");
      Optional<ResourceType> known = ResourceType.named(type);
      if (known.isPresent()) {
        read(known.get(), entry);
      } else if (!type.isEmpty()) {
        findings.error(
            entry, "the type `" + type + "` is unknown", "use `template`, `command` or `script`");
      }
    }
    readMisplaced(ResourceType.COMMAND, provides.get("commands"));
    readMisplaced(ResourceType.SCRIPT, provides.get("scripts"));
    if (resources.isEmpty() && entries.isEmpty() && !root.has("lint")) {
      findings.error(
          provides, "the preset provides nothing", "list its files under `provides.templates`");
    }
    return new ManifestReader.Provides(
        List.copyOf(resources), Map.of(), List.of(), List.of(), List.of(), Node.mapping());
  }

  /** Spec Kit ignores these lists, so only the entries that are complete and new are taken. */
  private void readMisplaced(ResourceType type, Node list) {
    if (!list.items().isEmpty()) {
      findings.warn(
          list,
          type.word() + "s are under `provides." + type.word() + "s`; they are used all the same",
          "list them under `provides.templates` with `type: " + type.word() + "`");
    }
    for (Node entry : list.items()) {
      String name = entry.get("name").textOr("");
      if (isValid(type, name) && entry.has("file") && !isDeclared(type, name)) {
        read(type, entry);
      }
    }
  }

  private void read(ResourceType type, Node entry) {
    String name = findings.require(entry, "name", "provides.templates[].name");
    if (!name.isEmpty() && !isValid(type, name)) {
      findings.error(
          entry,
          "`" + name + "` cannot be the name of a " + type.word(),
          "use lower-case letters, digits and hyphens; a command may have dots too");
    } else if (isDeclared(type, name)) {
      findings.error(
          entry, "the " + type.word() + " `" + name + "` is listed twice", "remove one entry");
    }
    Optional<Strategy> strategy = Strategy.named(entry.get("strategy").textOr(""));
    if (entry.has("strategy") && strategy.isEmpty()) {
      findings.error(
          entry.get("strategy"),
          "the strategy " + entry.get("strategy") + " is unknown",
          "use `replace`, `prepend`, `append` or `wrap`");
    }
    boolean command = type == ResourceType.COMMAND;
    resources.add(
        new Resource(
            type,
            command && Names.CORE_COMMANDS.contains(name) ? Names.PREFIX + name : name,
            findings.requirePath(entry, "file", "provides.templates[].file"),
            entry.get("description").textOr(""),
            command ? ManifestReader.readAliases(entry, findings) : List.of(),
            strategy.orElse(null),
            persistent,
            entry.line()));
  }

  private boolean isDeclared(ResourceType type, String name) {
    return resources.stream().anyMatch(it -> it.type() == type && it.name().equals(name));
  }

  private static boolean isValid(ResourceType type, String name) {
    return type == ResourceType.COMMAND ? Names.isDotted(name) : Names.isSlug(name);
  }
}
