package dev.specify.cli;

import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What was typed for each parameter of one command, in the usual GNU forms.
 *
 * <p>Not a library's job here: picocli took a quarter of the time of an everyday command to start.
 */
final class CommandLine {
  private final List<Parameter> parameters;
  private final IdentityHashMap<Parameter, List<String>> values = new IdentityHashMap<>();
  private final Map<String, Parameter> options = new HashMap<>();
  private final Deque<String> rest;
  private final String command;

  CommandLine(String command, List<Parameter> parameters, List<String> words) {
    this.command = command;
    this.parameters = parameters;
    this.rest = new ArrayDeque<>(words);
    for (Parameter parameter : parameters) {
      for (String name : parameter.names()) {
        options.put(name, parameter);
      }
    }
    List<String> arguments = new ArrayList<>();
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        arguments.addAll(rest);
        rest.clear();
      } else if (isOption(word)) {
        takeOption(word);
      } else {
        arguments.add(word);
      }
    }
    assign(arguments);
  }

  /** In the order given. A flag's value is `true` or `false`. */
  List<String> all(Parameter parameter) {
    return values.getOrDefault(parameter, List.of());
  }

  Optional<String> last(Parameter parameter) {
    List<String> given = all(parameter);
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
  }

  /** Neither a lone dash, a negative number, nor a text such as `- one thing`. */
  private static boolean isOption(String word) {
    return word.length() > 1
        && word.charAt(0) == '-'
        && !Character.isDigit(word.charAt(1))
        && !Character.isWhitespace(word.charAt(1));
  }

  private static String nameIn(String word) {
    int end = word.startsWith("--") ? word.indexOf('=') : 2;
    return end < 0 ? word : word.substring(0, end);
  }

  private void takeOption(String word) {
    String name = nameIn(word);
    String attached = word.substring(name.length());
    Parameter option = options.get(name);
    boolean cluster = !attached.isEmpty() && !attached.startsWith("=");
    if (option == null
        || (cluster && !option.takesValue() && !options.containsKey("-" + attached.charAt(0)))) {
      String typed = cluster ? word : name;
      throw misuse("there is no option `" + typed + "`", meant(typed));
    }
    String value;
    if (attached.startsWith("=")) {
      value = attached.substring(1);
    } else if (option.takesValue()) {
      value = cluster ? attached : nextValue(option, name);
    } else {
      value = "true";
      if (cluster) {
        rest.addFirst("-" + attached);
      }
    }
    if (!option.takesValue()
        && !value.equalsIgnoreCase("true")
        && !value.equalsIgnoreCase("false")) {
      throw misuse("`" + name + "` takes no value", "");
    }
    values.putIfAbsent(option, new ArrayList<>());
    all(option).add(value);
  }

  /**
   * A value may start with a dash, as in `--integration-options --skills`, but is no option of
   * ours.
   */
  private String nextValue(Parameter option, String name) {
    String next = rest.peek();
    if (next != null
        && !next.equals("--")
        && !(isOption(next) && options.containsKey(nameIn(next)))) {
      return rest.remove();
    }
    if (option.required()) {
      throw misuse("`" + name + "` needs a value, as in `" + name + " " + option.label() + "`", "");
    }
    return "";
  }

  /** Besides mistyping an option, people name it for its value: `--agent` for `--ai AGENTS`. */
  private String meant(String typed) {
    String label = typed.substring(2).toUpperCase(Locale.ROOT);
    return parameters.stream()
        .filter(it -> it.isOption() && it.takesValue() && !it.hidden())
        .filter(it -> it.label().equals(label) || it.label().equals(label + "S"))
        .findFirst()
        .map(it -> Suggestion.of(it.synopsis()))
        .orElseGet(() -> Suggestion.among(typed, options.keySet()));
  }

  private void assign(List<String> arguments) {
    int used = 0;
    for (Parameter parameter : parameters) {
      if (!parameter.isOption()) {
        int end = parameter.many() ? arguments.size() : Math.min(used + 1, arguments.size());
        if (end == used && parameter.required()) {
          throw new UserError(
                  "`" + command + "` needs " + parameter.label(),
                  null,
                  parameter.label() + ": " + parameter.help() + "\nsee `" + command + " --help`")
              .withExitCode(2);
        }
        values.put(parameter, arguments.subList(used, end));
        used = end;
      }
    }
    if (used < arguments.size()) {
      throw misuse(
          "`" + arguments.get(used) + "` is one argument too many",
          used > 0
              ? "give one at a time, name the option that it is for, or put quotes around a text with spaces; "
              : "");
    }
  }

  private UserError misuse(String problem, String advice) {
    return UserError.usage(problem, advice + "see `" + command + " --help`");
  }
}
