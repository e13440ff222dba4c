package dev.specify.project;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import org.jspecify.annotations.Nullable;

/**
 * One agent of a project.
 *
 * @param separator `.` or `-`, as in `/speckit.plan`; it tells the layouts of an agent apart
 * @param commandsFolder where the `generic` agent's commands go; otherwise empty
 * @param stored its entry in integration.json, for the keys that have no field here
 * @param definition the project's own file about it; null for a built-in agent
 */
public record Integration(
    String key,
    ScriptType script,
    String separator,
    String commandsFolder,
    Node stored,
    @Nullable Blob definition) {
  private static final String LEGACY = "legacy_layout";

  static Integration read(String key, Node settings, Node initOptions, @Nullable Blob definition) {
    boolean isDefault = initOptions.get("ai").textOr("").equals(key);
    boolean skills = isDefault && initOptions.get("ai_skills").boolOr(false);
    String script = settings.get("script").textOr(initOptions.get("script").textOr(""));
    return new Integration(
        key,
        ScriptType.named(script).orElse(ScriptType.SH),
        settings.get("invoke_separator").textOr(skills ? "-" : "."),
        settings
            .get("parsed_options")
            .get("commands_dir")
            .textOr(initOptions.get("ai_commands_dir").textOr("")),
        settings,
        definition);
  }

  /** Whether its files are where an earlier Spec Kit put them, under their old spelling. */
  public boolean hasLegacyLayout() {
    return stored.get(LEGACY).boolOr(false);
  }

  public Integration withLegacyLayout(boolean legacy) {
    return new Integration(
        key,
        script,
        separator,
        commandsFolder,
        legacy ? stored.with(LEGACY, true) : stored.without(LEGACY),
        definition);
  }

  Node toNode() {
    Node node = stored.with("script", script.word());
    if (!commandsFolder.isEmpty()) {
      node =
          node.with(
              "parsed_options", node.get("parsed_options").with("commands_dir", commandsFolder));
    }
    return node.with("invoke_separator", separator);
  }
}
