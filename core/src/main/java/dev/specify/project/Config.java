package dev.specify.project;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.Manifest;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** An extension's settings, with every layer merged. */
public final class Config {
  private final Node values;

  private Config(Node values) {
    this.values = values;
  }

  /** Later layers win: the manifest's defaults, shared files, local files, the environment. */
  public static Config of(Shelf extensions, String id, Map<String, String> environment) {
    Optional<Installed> extension = extensions.find(id);
    Optional<Manifest> manifest = extension.flatMap(Installed::manifest);
    Node merged = manifest.map(Manifest::configDefaults).orElse(Node.mapping());
    for (String name : fileNames(id, manifest)) {
      Optional<Blob> file = extension.flatMap(it -> it.files().find(name));
      if (file.isPresent()) {
        merged = read(file.get(), name).over(merged);
      }
    }
    String prefix = prefix(id);
    for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
      String name = variable.getKey();
      if (name.startsWith(prefix) && !name.equals(prefix) && !isClaimed(name, id, extensions)) {
        String key = name.substring(prefix.length()).toLowerCase(Locale.ROOT);
        merged = set(merged, key, variable.getValue());
      }
    }
    return new Config(merged);
  }

  public Node all() {
    return values;
  }

  /** The value at a dotted key such as `db.url`; a null node if there is none. */
  public Node get(String key) {
    Node value = values;
    for (String part : key.split("\\.")) {
      value = value.get(part);
    }
    return value;
  }

  private static List<String> fileNames(String id, Optional<Manifest> manifest) {
    Set<String> names = new LinkedHashSet<>();
    manifest.ifPresent(it -> it.configFiles().forEach(file -> names.add(file.name())));
    names.addAll(List.of(id + "-config.yml", id + "-config.local.yml", "local-config.yml"));
    return names.stream()
        .filter(name -> name.endsWith(".yml") || name.endsWith(".yaml") || name.endsWith(".json"))
        .sorted(
            Comparator.comparing(
                name -> name.endsWith(".local.yml") || name.equals("local-config.yml")))
        .toList();
  }

  private static Node read(Blob file, String name) {
    Node layer = name.endsWith(".json") ? Json.parse(file) : Yaml.parse(file);
    if (!layer.isNull() && !layer.isMapping()) {
      throw new UserError(
          "cannot use `" + file.name() + "`", "it is not a mapping", "write `key: value` lines");
    }
    return Node.mapping(layer.entries());
  }

  private static String prefix(String id) {
    return "SPECKIT_" + id.toUpperCase(Locale.ROOT).replace('-', '_') + "_";
  }

  /** `SPECKIT_GIT_HOOKS_X` belongs to `git-hooks`, if that is installed, and not to `git`. */
  private static boolean isClaimed(String variable, String id, Shelf extensions) {
    return extensions.all().stream()
        .anyMatch(
            other -> other.id().length() > id.length() && variable.startsWith(prefix(other.id())));
  }

  /** An underscore nests, unless a key that is there already has one in that place. */
  private static Node set(Node mapping, String path, String value) {
    String key = path.split("_", 2)[0];
    for (String existing : mapping.entries().keySet()) {
      String spelled = existing.toLowerCase(Locale.ROOT).replace('-', '_');
      if (existing.length() >= key.length() && (path + "_").startsWith(spelled + "_")) {
        key = existing;
      }
    }
    return path.length() <= key.length() + 1
        ? mapping.with(key, value)
        : mapping.with(key, set(mapping.get(key), path.substring(key.length() + 1), value));
  }
}
