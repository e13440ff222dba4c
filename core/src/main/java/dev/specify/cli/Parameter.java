package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;

/**
 * An option or an argument of a command.
 *
 * @param names an option's spellings; none for an argument
 * @param label what stands for its value in the help; empty for a flag
 * @param help empty if it is hidden
 * @param required whether an argument must be there, or an option must have a value
 * @param many whether an argument takes all the remaining words
 */
record Parameter(List<String> names, String label, String help, boolean required, boolean many) {
  boolean isOption() {
    return !names.isEmpty();
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  boolean hidden() {
    return help.isEmpty();
  }

  /** As the help shows it, such as `-i, --input=NAME` or `[WORDS...]`. */
  String synopsis() {
    String value = (isOption() ? "=" : "") + label + (many ? "..." : "");
    String spellings =
        names.stream().sorted(Comparator.comparingInt(String::length)).collect(joining(", "));
    return spellings + (!takesValue() ? "" : required ? value : "[" + value + "]");
  }
}
