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
  /** The layouts that it can have; never none. */
  List<Agent> layouts(Setup setup) {
    List<Agent> rows = Agents.layoutsOf(key, setup);
    if (rows.isEmpty()) {
      List<String> keys =
          AgentListing.all(Optional.of(setup)).stream().map(it -> it.agent().key()).toList();
      throw new UserError(
          "`" + key + "` is not a known agent",
          Suggestion.among(key, keys) + "choose from " + String.join(", ", keys));
    }
    return rows;
  }

  /**
   * @param script null to keep the project's, or take this system's
   */
  Integration toIntegration(
      Setup setup, IntegrationOptions allOptions, @Nullable ScriptType script) {
    List<Agent> rows = layouts(setup);
    IntegrationOptions options = allOptions.of(rows.get(0));
    Optional<Integration> present = setup.find(rows.get(0).key());
    Optional<Layout> asked =
        allOptions.layout().or(() -> Optional.of(preferred).filter(it -> insisted));
    Layout layout = asked.orElse(preferred);
    Agent fitting =
        rows.stream().filter(it -> it.layout() == layout).findFirst().orElse(rows.get(0));
    Agent row =
        present
            .filter(it -> asked.isEmpty() && it.commandsFolder().isEmpty())
            .flatMap(Agents::of)
            .orElse(fitting);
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
            options.storeIn(
                asked.isPresent() ? stored.without("raw_options", "parsed_options") : stored),
            setup.definition(row.key()).orElse(null))
        .withLegacyLayout(row.legacy());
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
