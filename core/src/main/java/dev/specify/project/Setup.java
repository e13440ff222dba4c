package dev.specify.project;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.packages.Names;
import dev.specify.packages.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The agents of a project, from `integration.json` and `init-options.json`.
 *
 * @param integrations the default one first
 * @param definitions the folder of the agents that the project defines for itself
 */
public record Setup(
    List<Integration> integrations, Node storedState, Node initOptions, FileTree definitions) {
  public static final String DEFINITIONS = ".specify/agents";
  static final String STATE_FILE = ".specify/integration.json";
  static final String OPTIONS_FILE = ".specify/init-options.json";
  private static final int SCHEMA = 1;

  static Setup read(Node state, Node initOptions, FileTree definitions) {
    if (state.get("integration_state_schema").integerOr(SCHEMA) > SCHEMA) {
      throw StateFiles.tooNew(STATE_FILE);
    }
    Set<String> keys = new LinkedHashSet<>();
    state.get("default_integration").text().or(state.get("integration")::text).ifPresent(keys::add);
    keys.addAll(state.get("installed_integrations").textItems());
    if (state.entries().isEmpty()) {
      initOptions.get("ai").text().ifPresent(keys::add);
    }
    List<Integration> integrations = new ArrayList<>();
    for (String key : keys) {
      if (!Names.isSlug(key) || key.equals("speckit")) {
        throw StateFiles.damaged(STATE_FILE, "`" + key + "` cannot be an agent's key");
      }
      integrations.add(
          Integration.read(
              key,
              state.get("integration_settings").get(key),
              initOptions,
              definitions.find(key + ".yml").orElse(null)));
    }
    return new Setup(List.copyOf(integrations), state, initOptions, definitions);
  }

  public Optional<Integration> find(String key) {
    return integrations.stream().filter(it -> it.key().equals(key)).findFirst();
  }

  public Optional<Blob> definition(String key) {
    return definitions.find(key + ".yml").filter(file -> Names.isSlug(key));
  }

  public List<String> definedKeys() {
    return definitions.names().stream()
        .map(name -> name.replaceFirst("\\.yml$", ""))
        .filter(key -> definition(key).isPresent())
        .toList();
  }

  /**
   * @param agents all of them, the default first
   * @param layout that of the default, which Spec Kit reads from the options file
   */
  public Setup with(List<Integration> agents, Layout layout) {
    Node options = initOptions.without("ai_skills", "ai", "integration");
    if (agents.isEmpty()) {
      return new Setup(agents, Node.NULL, options, definitions);
    }
    Map<String, Node> settings = new LinkedHashMap<>();
    storedState
        .get("installed_integrations")
        .textItems()
        .forEach(key -> settings.put(key, Node.NULL));
    agents.forEach(agent -> settings.put(agent.key(), agent.toNode()));
    settings.values().removeIf(Node::isNull);
    Integration first = agents.get(0);
    Node state =
        storedState
            .with("version", Version.CURRENT)
            .with("integration_state_schema", SCHEMA)
            .with("installed_integrations", Node.texts(settings.keySet()))
            .with("integration_settings", Node.mapping(settings))
            .with("integration", first.key())
            .with("default_integration", first.key());
    options =
        (layout == Layout.SKILLS ? options.with("ai_skills", true) : options)
            .with("ai", first.key())
            .with("integration", first.key())
            .with("script", first.script().word())
            .with("speckit_version", Version.CURRENT);
    return new Setup(agents, state, Node.mapping(new TreeMap<>(options.entries())), definitions);
  }

  /** Adds the options that only a project's first `init` decides. */
  public Setup withInitDefaults(boolean here) {
    String numbering = initOptions.get("branch_numbering").textOr("sequential");
    Node defaults = Node.mapping().with("feature_numbering", numbering).with("here", here);
    Node options = Node.mapping(new TreeMap<>(initOptions.over(defaults).entries()));
    return new Setup(integrations, storedState, options, definitions);
  }
}
