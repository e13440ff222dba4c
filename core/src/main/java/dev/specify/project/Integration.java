package dev.specify.project;

import dev.specify.io.Node;

/**
 * One agent of a project.
 *
 * @param separator `.` or `-`, as in `/speckit.plan`; it tells the layouts of an agent apart
 * @param commandsFolder where the `generic` agent's commands go; otherwise empty
 * @param stored its entry in integration.json, for the keys that have no field here
 */
public record Integration(
    String key, ScriptType script, String separator, String commandsFolder, Node stored) {

  static Integration read(String key, Node settings, Node initOptions) {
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
        settings);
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
