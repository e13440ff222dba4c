package dev.specify.cli;

import dev.specify.io.UserError;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.scripts.AgentFacts;
import dev.specify.scripts.Scripts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** `specify script`. Its arguments belong to the script, and are passed on as they are. */
final class ScriptCommand implements Executable {
  private String summary = "";

  @Override
  public Executable describedAs(String text) {
    summary = text;
    return this;
  }

  @Override
  public int execute(String name, List<String> arguments, Context context) {
    String choices = String.join(", ", Scripts.NAMES);
    if (arguments.isEmpty()) {
      throw UserError.usage("`" + name + "` needs the name of a script", "choose from " + choices);
    }
    if (List.of("-h", "--help").contains(arguments.get(0))) {
      context
          .console()
          .line("Usage: " + name + " NAME [ARGUMENTS]\n" + summary + "\n\nScripts: " + choices);
      return Main.DONE;
    }
    return Scripts.run(
        arguments.get(0),
        arguments.subList(1, arguments.size()),
        context.environment(),
        agentFacts());
  }

  @Override
  public List<Parameter> shownParameters() {
    return List.of(
        new Parameter(List.of(), String.join("|", Scripts.NAMES), "The script.", true, false),
        new Parameter(List.of(), "ARGUMENTS", "Passed to it as they are.", false, true));
  }

  private static Map<String, AgentFacts> agentFacts() {
    Map<String, AgentFacts> facts = new TreeMap<>();
    for (Agent agent : Agents.all()) {
      AgentFacts own = new AgentFacts(agent.contextFile(), agent.invocationPrefix());
      facts.put(agent.key(), own);
      agent.aliases().forEach(alias -> facts.put(alias, own));
    }
    return facts;
  }
}
