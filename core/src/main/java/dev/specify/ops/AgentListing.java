package dev.specify.ops;

import dev.specify.project.Integration;
import dev.specify.project.Setup;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An agent that a project has, or could have.
 *
 * @param agent in the project's layout, if it is installed
 */
public record AgentListing(
    Agent agent, boolean installed, boolean isDefault, boolean ownDefinition) {
  /** The built-in agents and the project's own, by key. */
  public static List<AgentListing> all(Optional<Setup> project) {
    Map<String, AgentListing> all = new TreeMap<>();
    Agents.all()
        .forEach(agent -> all.put(agent.key(), new AgentListing(agent, false, false, false)));
    project.ifPresent(
        setup -> {
          for (String key : setup.definedKeys()) {
            all.put(key, new AgentListing(Agents.layoutsOf(key, setup).get(0), false, false, true));
          }
          for (Integration each : setup.integrations()) {
            boolean first = each.key().equals(setup.integrations().get(0).key());
            Agents.of(each)
                .ifPresent(
                    agent ->
                        all.put(
                            agent.key(),
                            new AgentListing(agent, true, first, each.definition() != null)));
          }
        });
    return List.copyOf(all.values());
  }

  public String status() {
    return isDefault ? "installed, default" : installed ? "installed" : "";
  }
}
