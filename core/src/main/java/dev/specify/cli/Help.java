package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The text of `--help`. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  /** Like `specify extension add [OPTIONS] [SOURCE]`. */
  static String usage(String name, Action action) {
    return name
        + " [OPTIONS]"
        + action.parameters().stream()
            .filter(it -> !it.isOption())
            .map(it -> " " + it.synopsis())
            .collect(joining());
  }

  /** The arguments first, then the options. */
  static List<Parameter> shown(Action action) {
    return action.parameters().stream()
        .filter(it -> !it.hidden())
        .sorted(Comparator.comparing(Parameter::isOption))
        .toList();
  }

  static String of(String name, String summary, Action action) {
    Map<String, String> rows = new LinkedHashMap<>();
    shown(action).forEach(it -> rows.put(it.isOption() ? it.synopsis() : it.label(), it.help()));
    return "Usage: " + usage(name, action) + "\n" + summary + "\n\n" + table(rows);
  }

  static String of(String name, String summary, Group group) {
    Map<String, String> rows = new LinkedHashMap<>();
    group.members().forEach((word, member) -> rows.put(word, member.summary()));
    return "Usage: "
        + name
        + " <command> [options]\n"
        + summary
        + "\n\nCommands:\n"
        + table(rows)
        + "\n`"
        + name
        + " <command> --help` tells more."
        + (name.contains(" ") ? "" : " Every command takes --offline and --debug.")
        + "\n";
  }

  private static String table(Map<String, String> rows) {
    int column = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 3;
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (term, meaning) -> {
          StringBuilder line = new StringBuilder("  " + term);
          for (String word : meaning.split(" ")) {
            if (line.length() > column && line.length() + word.length() >= WIDTH) {
              text.append(line).append('\n');
              line.setLength(0);
            }
            line.append(" ".repeat(Math.max(0, column - line.length()) + 1)).append(word);
          }
          text.append(line).append('\n');
        });
    return text.toString();
  }
}
