package dev.specify.packages;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Node;
import dev.specify.io.SafePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what an `extension.yml` provides. */
final class ExtensionReader {
  private final String id;
  private final Findings findings;
  private final List<Resource> resources = new ArrayList<>();
  private final Map<String, String> formerNames = new LinkedHashMap<>();

  ExtensionReader(String id, Findings findings) {
    this.id = id;
    this.findings = findings;
  }

  ManifestReader.Provides read(Node root) {
    Node provides = root.get("provides");
    findings.list(provides, "commands", "provides.commands").forEach(this::readCommand);
    for (ResourceType type : List.of(ResourceType.TEMPLATE, ResourceType.SCRIPT)) {
      String key = type.word() + "s";
      findings.list(provides, key, "provides." + key).forEach(entry -> readFile(type, entry));
    }
    List<Hook> hooks = new ArrayList<>();
    if (provides.has("hooks")) {
      findings.warn(
          provides.get("hooks"),
          "`hooks` is under `provides`; its hooks are used all the same",
          "move it to the top level");
      readHooks(provides.get("hooks"), false, hooks);
    }
    readHooks(root.get("hooks"), true, hooks);
    if (resources.isEmpty() && hooks.isEmpty() && !root.has("events")) {
      findings.error(
          provides,
          "the extension provides nothing",
          "list a command, template or script under `provides`, or add a hook");
    }
    return new ManifestReader.Provides(
        List.copyOf(resources),
        formerNames,
        hooks,
        readEvents(root),
        readConfigFiles(provides),
        readDefaults(root));
  }

  private void readCommand(Node entry) {
    String written = findings.require(entry, "name", "provides.commands[].name");
    String file = findings.requirePath(entry, "file", "provides.commands[].file");
    String name = inNamespace(written);
    String rule = "name it `speckit." + id + ".<command>`";
    if (name.isEmpty() && !written.isEmpty()) {
      String why = Names.isCore(written) ? "is a core command" : "is outside its namespace";
      findings.error(entry, "the command `" + written + "` " + why, rule);
    } else if (!name.equals(written)) {
      findings.warn(entry, "the command `" + written + "` is installed as `" + name + "`", rule);
      formerNames.put(written, name);
    }
    Resource command =
        new Resource(
            ResourceType.COMMAND,
            name.isEmpty() ? written : name,
            file,
            entry.get("description").textOr(""),
            ManifestReader.readAliases(entry, findings),
            Strategy.REPLACE,
            false,
            entry.line());
    resources.add(command);
  }

  /** The name as `speckit.<id>.<slug>`, or empty if it has a shape that cannot be corrected. */
  private String inNamespace(String name) {
    String namespace = Names.PREFIX + id + ".";
    for (String prefix : List.of(namespace, Names.PREFIX, id + ".")) {
      if (name.startsWith(prefix) && Names.isSlug(name.substring(prefix.length()))) {
        return namespace + name.substring(prefix.length());
      }
    }
    return "";
  }

  /** The name of a template or script is only a label, so a slip in it is never fatal. */
  private void readFile(ResourceType type, Node item) {
    Node entry = item.isMapping() ? item : Node.mapping().with("file", item);
    String file = findings.requirePath(entry, "file", "provides." + type.word() + "s[].file");
    String name = entry.get("name").textOr("");
    if (!Names.isSlug(name)) {
      findings.warn(
          item,
          "the " + type.word() + " `" + file + "` has no name that is a slug",
          "give it a `name` of lower-case letters, digits and hyphens");
      name = file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\..*", "");
    }
    if (entry.has("strategy")) {
      findings.error(
          entry.get("strategy"),
          "an extension's " + type.word() + " cannot have a `strategy`",
          "remove it, or publish a preset");
    }
    String description = entry.get("description").textOr("");
    resources.add(
        new Resource(
            type, name, file, description, List.of(), Strategy.REPLACE, false, item.line()));
  }

  /**
   * @param strict false for hooks that Spec Kit never reads, where a fault must not stop an install
   */
  private void readHooks(Node section, boolean strict, List<Hook> hooks) {
    if (!section.isNull() && !section.isMapping() && !section.equals(Node.list(List.of()))) {
      findings.add(
          strict,
          section,
          "`hooks` is not a mapping",
          "write `hooks: {after_tasks: {command: …}}`");
    }
    for (Map.Entry<String, Node> event : section.entries().entrySet()) {
      for (Node entry : event.getValue().oneOrMany()) {
        String command = entry.get("command").textOr("").strip();
        String label = "the `" + event.getKey() + "` hook";
        if (command.isEmpty()) {
          findings.add(strict, entry, label + " has no `command`", "name the command to run");
        } else if (entry.has("priority") && entry.get("priority").integerOr(0) < 1) {
          findings.add(strict, entry, label + " has a bad `priority`", "use a whole number from 1");
        } else {
          Hook hook = Hook.read(event.getKey(), id, expand(command), entry);
          hooks.removeIf(hook::isSameAs);
          hooks.add(hook);
        }
      }
    }
  }

  private List<EventHandler> readEvents(Node root) {
    List<EventHandler> handlers = new ArrayList<>();
    for (Map.Entry<String, Node> event : root.get("events").entries().entrySet()) {
      for (Node entry : event.getValue().oneOrMany()) {
        EventHandler.read(event.getKey(), expand(entry.get("command").textOr("").strip()), entry)
            .ifPresentOrElse(
                handlers::add,
                () ->
                    findings.error(
                        entry,
                        "the `"
                            + event.getKey()
                            + "` event is unknown, has no `command` or has a bad `timeout`",
                        "use one of "
                            + Arrays.stream(EventHandler.Event.values())
                                .map(EventHandler.Event::word)
                                .collect(joining(", "))
                            + ", and whole seconds"));
      }
    }
    return handlers;
  }

  private String expand(String written) {
    String reference = written.startsWith("/") ? written.substring(1) : written;
    String expanded = reference.startsWith(id + ".") ? Names.PREFIX + reference : reference;
    return formerNames.getOrDefault(reference, expanded);
  }

  private List<Manifest.ConfigFile> readConfigFiles(Node provides) {
    List<Manifest.ConfigFile> files = new ArrayList<>();
    for (Node entry : provides.get("config").oneOrMany()) {
      String template = SafePath.tidy(entry.get("template").textOr(""));
      String name = entry.get("name").textOr(template);
      boolean bare = SafePath.isSafe(name) && !name.contains("/");
      if (bare
          && !name.equals("extension.yml")
          && (template.isEmpty() || SafePath.isSafe(template))) {
        files.add(new Manifest.ConfigFile(name, template, entry.line()));
      } else {
        findings.warn(
            entry,
            "the config file `" + name + "` is not created",
            "give it a bare `name` such as `"
                + id
                + "-config.yml` and a `template` in the package");
      }
    }
    return files;
  }

  private Node readDefaults(Node root) {
    Node misplaced = root.get("defaults");
    Node defaults = Node.mapping(root.get("config").get("defaults").entries());
    if (!misplaced.entries().isEmpty()) {
      findings.warn(
          misplaced,
          "`defaults` is at the top level; its values are used all the same",
          "move it under `config`");
    }
    return defaults.over(misplaced);
  }
}
