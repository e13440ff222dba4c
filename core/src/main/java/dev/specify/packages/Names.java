package dev.specify.packages;

import java.util.List;
import java.util.Locale;

/** The rules for ids and command names. */
public final class Names {
  public static final String PREFIX = "speckit.";

  /** The core commands, in the order in which a feature meets them. */
  public static final List<String> CORE_COMMANDS =
      List.of(
          "constitution",
          "specify",
          "clarify",
          "plan",
          "checklist",
          "tasks",
          "analyze",
          "implement",
          "converge",
          "taskstoissues");

  private static final int MAX_LENGTH = 200;

  private Names() {}

  /** Lower-case letters, digits and hyphens. */
  public static boolean isSlug(String name) {
    return consistsOf(name, "-");
  }

  /** Slugs joined by dots. */
  public static boolean isDotted(String name) {
    return consistsOf(name, "-.") && !("." + name + ".").contains("..");
  }

  /** Aliases are freer than names, but each still has to be a file name. */
  static boolean isAlias(String name) {
    return isDotted(name.toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  public static boolean isCore(String command) {
    return command.startsWith(PREFIX) && CORE_COMMANDS.contains(stem(command));
  }

  /** The name without `speckit.`. */
  public static String stem(String command) {
    return command.startsWith(PREFIX) ? command.substring(PREFIX.length()) : command;
  }

  /** The name for agents that allow no dots. Two commands with the same one clash. */
  public static String hyphenated(String command) {
    return "speckit-" + stem(command).replace('.', '-').toLowerCase(Locale.ROOT);
  }

  private static boolean consistsOf(String name, String punctuation) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'a' || c > 'z') && (c < '0' || c > '9') && punctuation.indexOf(c) < 0) {
        return false;
      }
    }
    return !name.isEmpty() && name.length() <= MAX_LENGTH;
  }
}
