package dev.specify.ops;

import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.project.Integration;
import dev.specify.project.Layout;
import dev.specify.project.ScriptType;
import dev.specify.project.Setup;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An agent as the user asked for it.
 *
 * @param preferred the layout for an agent that has two and is new to the project
 * @param insisted whether that layout is wanted even if the project has the other
 */
public record AgentChoice(String key, Layout preferred, boolean insisted) {
  public static Agent requireKnown(String key) {
    List<Agent> rows = Agents.layoutsOf(key);
    if (rows.isEmpty()) {
      List<String> keys = Agents.all().stream().map(Agent::key).toList();
      throw new UserError(
          "`" + key + "` is not a known agent",
          Suggestion.among(key, keys) + "choose from " + String.join(", ", keys));
    }
    return rows.get(0);
  }

  /**
   * @param script null to keep the project's, or take this system's
   */
  Integration toIntegration(
      Setup setup, IntegrationOptions allOptions, @Nullable ScriptType script) {
    Agent known = requireKnown(key);
    IntegrationOptions options = allOptions.of(known);
    Optional<Integration> present = setup.find(known.key());
    Layout layout =
        options
            .layout()
            .or(() -> present.filter(it -> !insisted).flatMap(Agents::of).map(Agent::layout))
            .orElse(preferred);
    Agent row =
        Agents.layoutsOf(key).stream()
            .filter(it -> it.layout() == layout)
            .findFirst()
            .orElse(known);
    String folder = row.folder().isEmpty() ? commandsFolder(options, present) : "";
    ScriptType usual =
        present
            .or(() -> setup.integrations().stream().findFirst())
            .map(Integration::script)
            .orElse(ScriptType.usual());
    Node stored = present.map(Integration::stored).orElse(Node.NULL);
    return new Integration(
        row.key(),
        script != null ? script : usual,
        row.separator(),
        folder,
        options.storeIn(stored));
  }

  private String commandsFolder(IntegrationOptions options, Optional<Integration> present) {
    String folder =
        SafePath.tidy(
            options
                .values()
                .getOrDefault(
                    IntegrationOptions.COMMANDS_DIR,
                    present.map(Integration::commandsFolder).orElse("")));
    if (folder.isEmpty()) {
      throw new UserError(
          "the agent `" + key + "` needs a folder for its commands",
          "add --ai-commands-dir DIR, or --integration-options=\"--commands-dir DIR\"");
    }
    if (!SafePath.isSafe(folder) || folder.startsWith("~")) {
      throw new UserError(
          "the commands folder `" + folder + "` is not inside the project",
          "give a relative path without `..`, such as .myagent/commands");
    }
    return folder;
  }
}
