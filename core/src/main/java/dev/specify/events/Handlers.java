package dev.specify.events;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import dev.specify.packages.EventHandler;
import dev.specify.project.Installed;
import dev.specify.project.Integration;
import dev.specify.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Decides which handlers an agent has. */
final class Handlers {
  private static final String FILE = ".specify/integration-events.yml";

  private final Map<String, List<EventHandler>> overrides = new HashMap<>();

  Handlers(Workspace workspace, Consumer<String> warnings) {
    try {
      Optional<Blob> file = workspace.find(FILE);
      if (file.isPresent()) {
        readOverrides(Yaml.parse(file.get()), warnings);
      }
    } catch (UserError unreadable) {
      warnings.accept(Text.oneLine(unreadable.summary()) + "; it is ignored");
    }
  }

  boolean isOverridden(String agent) {
    return overrides.containsKey(agent);
  }

  /** None if the project does not have the agent. */
  List<EventHandler> of(Project project, String agent) {
    Optional<Integration> integration = project.setup().find(agent);
    if (integration.isEmpty() || isOff(integration.get())) {
      return List.of();
    }
    List<EventHandler> own = overrides.get(agent);
    if (own != null) {
      return own;
    }
    Set<EventHandler> handlers = new LinkedHashSet<>();
    for (Installed extension : new TreeMap<>(project.extensions().installed()).values()) {
      if (extension.isActive()) {
        handlers.addAll(extension.manifest().orElseThrow().events());
      }
    }
    return List.copyOf(handlers);
  }

  private static boolean isOff(Integration integration) {
    Node option = integration.stored().get("parsed_options").get("events");
    return !option.boolOr(true) || option.textOr("").equals("0");
  }

  private void readOverrides(Node root, Consumer<String> warnings) {
    if (!root.isNull() && !root.get("integrations").isMapping()) {
      warnings.accept("`" + FILE + "` has no `integrations` mapping; it is ignored");
    }
    for (Map.Entry<String, Node> block : root.get("integrations").entries().entrySet()) {
      try {
        overrides.put(block.getKey(), read(block.getValue().get("events")));
      } catch (UserError invalid) {
        warnings.accept(
            "the block for "
                + block.getKey()
                + " in `"
                + FILE
                + "` is ignored: "
                + invalid.problem());
      }
    }
  }

  private static List<EventHandler> read(Node events) {
    if (!events.isMapping()) {
      throw new UserError("it has no `events` mapping", null);
    }
    List<EventHandler> handlers = new ArrayList<>();
    for (Map.Entry<String, Node> event : events.entries().entrySet()) {
      for (Node entry : event.getValue().oneOrMany()) {
        String problem =
            "the `"
                + event.getKey()
                + "` event on line "
                + entry.line()
                + " is unknown, has no `command` or has a bad `timeout`";
        handlers.add(
            EventHandler.read(event.getKey(), entry.get("command").textOr("").strip(), entry)
                .orElseThrow(() -> new UserError(problem, null)));
      }
    }
    return handlers;
  }
}
