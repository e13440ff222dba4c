package dev.specify.ops;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.project.Layout;
import dev.specify.render.Agent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * The value of `--integration-options`.
 *
 * @param values by name, without the dashes; a bare switch has the empty string
 */
public record IntegrationOptions(Map<String, String> values) {
  static final String COMMANDS_DIR = "commands-dir";
  private static final Set<String> TAKE_A_VALUE = Set.of(COMMANDS_DIR, "events");

  public static IntegrationOptions parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    Deque<String> words = new ArrayDeque<>(ShellWords.split(text));
    while (!words.isEmpty()) {
      String word = words.remove();
      if (!word.startsWith("--")) {
        throw new UserError(
            "`" + word + "` in --integration-options is not an option",
            "write it like --integration-options=\"--commands-dir .bot/commands\"");
      }
      String[] parts = word.substring(2).split("=", 2);
      boolean follows = parts.length == 1 && TAKE_A_VALUE.contains(parts[0]);
      if (follows && words.isEmpty()) {
        throw new UserError(
            "`" + word + "` in --integration-options has no value", "put one after it");
      }
      values.put(parts[0], follows ? words.remove() : parts.length == 2 ? parts[1] : "");
    }
    return new IntegrationOptions(values);
  }

  public IntegrationOptions withCommandsFolder(String folder) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(COMMANDS_DIR, folder);
    return new IntegrationOptions(changed);
  }

  /** Each option must mean something to at least one of the agents. */
  void requireKnownTo(List<List<Agent>> layoutsByAgent) {
    List<Agent> agents = layoutsByAgent.stream().flatMap(List::stream).toList();
    Set<String> known = new TreeSet<>();
    for (Agent agent : agents) {
      known.addAll(agent.options());
      known.add(agent.layout() == Layout.SKILLS ? "skills" : "commands");
    }
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        throw new UserError(
            "`--"
                + name
                + "` is not an option of "
                + agents.stream().map(Agent::key).distinct().collect(joining(" or ")),
            name.equals(COMMANDS_DIR)
                ? "only the agent `generic` takes a commands folder"
                : "the options are: --" + String.join(", --", known));
      }
    }
  }

  IntegrationOptions of(Agent agent) {
    Map<String, String> own = new LinkedHashMap<>(values);
    own.keySet().retainAll(agent.options());
    return new IntegrationOptions(own);
  }

  Optional<Layout> layout() {
    boolean commands = values.containsKey("commands") || values.containsKey("legacy-commands");
    if (commands && values.containsKey("skills")) {
      throw new UserError("--integration-options asks for both skills and commands", "choose one");
    }
    return commands
        ? Optional.of(Layout.COMMANDS)
        : Optional.of(Layout.SKILLS)
            .filter(it -> values.containsKey("skills") || values.containsKey("migrate-legacy"));
  }

  /** An agent's entry in integration.json, with these options in place of any earlier ones. */
  Node storeIn(Node settings) {
    if (values.isEmpty()) {
      return settings;
    }
    StringJoiner raw = new StringJoiner(" ");
    Map<String, Node> parsed = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          raw.add("--" + name + (value.isEmpty() ? "" : " " + ShellWords.quote(value)));
          parsed.put(name.replace('-', '_'), value.isEmpty() ? Node.of(true) : Node.of(value));
        });
    return settings
        .with("raw_options", raw.toString())
        .with("parsed_options", Node.mapping(parsed));
  }
}
