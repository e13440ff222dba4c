package dev.specify.project;

import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.packages.Names;
import dev.specify.packages.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The agents of a project, from `integration.json` and `init-options.json`.
 *
 * @param integrations the default one first
 */
public record Setup(List<Integration> integrations, Node storedState, Node initOptions) {
  static final String STATE_FILE = ".specify/integration.json";
  static final String OPTIONS_FILE = ".specify/init-options.json";
  private static final int SCHEMA = 1;

  static Setup read(Node state, Node initOptions) {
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
      if (!Names.isSlug(key)) {
        throw StateFiles.damaged(STATE_FILE, "`" + key + "` cannot be an agent's key");
      }
      integrations.add(
          Integration.read(key, state.get("integration_settings").get(key), initOptions));
    }
    return new Setup(List.copyOf(integrations), state, initOptions);
  }

  public Optional<Integration> find(String key) {
    return integrations.stream().filter(it -> it.key().equals(key)).findFirst();
  }

  /**
   * The same agents with these added or replaced; the first of them becomes the default.
   *
   * @param layout that of the new default, which Spec Kit reads from the options file
   */
  public Setup withFirst(List<Integration> chosen, Layout layout) {
    Map<String, Integration> all = new LinkedHashMap<>();
    chosen.forEach(it -> all.put(it.key(), it));
    integrations.forEach(it -> all.putIfAbsent(it.key(), it));
    Integration first = chosen.get(0);

    Set<String> installed =
        new LinkedHashSet<>(storedState.get("installed_integrations").textItems());
    installed.addAll(all.keySet());
    Map<String, Node> settings = new LinkedHashMap<>();
    installed.forEach(key -> settings.put(key, Objects.requireNonNull(all.get(key)).toNode()));
    Node state =
        storedState
            .with("version", Version.CURRENT)
            .with("integration_state_schema", SCHEMA)
            .with("installed_integrations", Node.texts(installed))
            .with("integration_settings", Node.mapping(settings))
            .with("integration", first.key())
            .with("default_integration", first.key());

    Node options =
        (layout == Layout.SKILLS
                ? initOptions.with("ai_skills", true)
                : initOptions.without("ai_skills"))
            .with("ai", first.key())
            .with("integration", first.key())
            .with("script", first.script().word())
            .with("speckit_version", Version.CURRENT);
    return new Setup(List.copyOf(all.values()), state, options);
  }

  /** Adds the options that only a project's first `init` decides. */
  public Setup withInitDefaults(boolean here) {
    String numbering = initOptions.get("branch_numbering").textOr("sequential");
    Node defaults = Node.mapping().with("feature_numbering", numbering).with("here", here);
    Node options = Node.mapping(new TreeMap<>(initOptions.over(defaults).entries()));
    return new Setup(integrations, storedState, options);
  }
}
