package dev.specify.render;

import dev.specify.io.Node;
import dev.specify.project.ScriptType;
import dev.specify.stack.Command;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns composed commands into prompts for one agent. */
final class PromptCompiler {
  private static final String NO_PLACEHOLDER =
      "(what the user typed after the command's name, if anything)";

  private final Agent agent;
  private final ScriptType script;
  private final References references;
  private final HookSchedule schedule;
  private final HookText hooks;

  PromptCompiler(
      Agent agent,
      ScriptType script,
      References references,
      HookSchedule schedule,
      Set<String> commands) {
    this.agent = agent;
    this.script = script;
    this.references = references;
    this.schedule = schedule;
    this.hooks = new HookText(agent, commands);
  }

  Prompt compile(Command command) {
    String body = trimBlankLines(Tokens.fill(command, agent, script)) + "\n";
    if (!body.contains(Tokens.ARGUMENTS) && !agent.arguments().isEmpty()) {
      // Some agents drop the arguments of a command that has no place for them.
      body += "\nThe user's input, if any: " + Tokens.ARGUMENTS + "\n";
    }
    if (schedule.looksUpHooks(command)) {
      body += hooks.spellingNote();
    }
    String whole =
        hooks.before(schedule.around(command, "before"))
            + body
            + hooks.after(schedule.around(command, "after"));
    // The first line counts as the start of a line too.
    String safe = agent.expansion().defuse("\n" + references.respell(whole)).substring(1);
    return new Prompt(
        agent,
        command,
        references.respell(command.description()),
        extras(command.frontMatter()),
        safe.replace(
            Tokens.ARGUMENTS, agent.arguments().isEmpty() ? NO_PLACEHOLDER : agent.arguments()));
  }

  private Node extras(Node frontMatter) {
    Map<String, Node> kept =
        new LinkedHashMap<>(
            frontMatter.without("name", "description", "scripts", "agent_scripts").entries());
    if (!agent.keeps().contains("*")) {
      kept.keySet().retainAll(agent.keeps());
    }
    kept.computeIfPresent(
        "handoffs",
        (key, handoffs) -> Node.list(handoffs.oneOrMany().stream().map(this::handoff).toList()));
    // `argument-hint: [area]` is meant as text, but is a list to YAML.
    kept.computeIfPresent(
        "argument-hint",
        (key, hint) ->
            hint.isList() ? Node.of("[" + String.join(", ", hint.textItems()) + "]") : hint);
    return Node.mapping(kept);
  }

  private Node handoff(Node handoff) {
    Node result = handoff;
    Optional<String> target = handoff.get("agent").text();
    if (target.isPresent() && target.get().startsWith("speckit")) {
      result =
          result.with("agent", agent.nameOf(references.find(target.get()).orElse(target.get())));
    }
    Optional<String> prompt = handoff.get("prompt").text();
    return prompt.isPresent() ? result.with("prompt", references.respell(prompt.get())) : result;
  }

  /** Keeps the first line's indentation, which Markdown gives a meaning. */
  private static String trimBlankLines(String text) {
    int firstCharacter = text.length() - text.stripLeading().length();
    return text.substring(text.lastIndexOf('\n', firstCharacter) + 1).stripTrailing();
  }
}
