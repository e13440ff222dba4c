package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.StandardInput;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.scripts.AgentFacts;
import dev.specify.scripts.Scripts;
import dev.specify.scripts.Shell;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** `specify script`. Its arguments belong to the script, and are passed on as they are. */
final class ScriptCommand implements Executable {
  /** How the forwarding scripts call: the name and arguments are a JSON list on standard input. */
  private static final Map<List<String>, Shell> FORWARDED =
      Map.of(List.of("--stdin"), Shell.POSIX, List.of("--stdin", "--powershell"), Shell.POWERSHELL);

  private String summary = "";

  @Override
  public Executable describedAs(String text) {
    summary = text;
    return this;
  }

  @Override
  public int execute(String name, List<String> arguments, Context context) {
    Shell caller = FORWARDED.get(arguments);
    return caller == null
        ? run(name, arguments, Shell.POSIX, context)
        : run(name, readCall(context.environment()), caller, context);
  }

  private static List<String> readCall(Environment environment) {
    String source = "the script's call on standard input";
    byte[] bytes = StandardInput.read(environment, source, "pass a shorter text");
    return Json.parse(Text.decode(bytes, source), source).items().stream()
        .map(word -> word.textOr(""))
        .toList();
  }

  private int run(String name, List<String> arguments, Shell shell, Context context) {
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
        shell,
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
