package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Bundled;
import dev.specify.io.Suggestion;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Works out what someone wanted who typed a command that there is not. */
final class UnknownCommand {
  /** Words that other tools, or other groups of ours, use for the same thing. */
  private static final List<Set<String>> SYNONYMS =
      List.of(
          Set.of("add", "install"),
          Set.of("remove", "uninstall", "rm", "delete"),
          Set.of("list", "ls"),
          Set.of("info", "show"),
          Set.of("update", "upgrade"),
          Set.of("init", "new", "create"),
          Set.of("pack", "build"),
          Set.of("done", "complete", "finish"),
          Set.of("integration", "agent", "agents"));

  private UnknownCommand() {}

  /**
   * @param group as typed so far, such as `specify preset`
   * @param choices the commands that it has
   */
  static String hint(String group, String word, Collection<String> choices) {
    if (word.matches("--(json|dry-run|force|yes)")) {
      return "put `" + word + "` after the command; `" + group + " --help` lists the commands";
    }
    String meant = meant(group, word);
    return forTheAgent(group, word)
        + (meant.isEmpty()
            ? Suggestion.among(word, choices)
            : "did you mean " + meant + "? Otherwise, ")
        + "choose from "
        + String.join(", ", choices);
  }

  private static String forTheAgent(String group, String word) {
    String command = word.replaceFirst("^[/$]?(speckit[.-])?", "");
    boolean agents =
        word.matches("[/$]?speckit[.-].+")
            || Bundled.folder("templates/commands").names().contains(command + ".md");
    return agents && !group.contains(" ")
        ? "`/speckit."
            + command
            + "` is a command for your agent: start that in the project, and type it there\n"
        : "";
  }

  /** The nearest commands that end in these words, or in a synonym of the last. */
  private static String meant(String group, String word) {
    Set<String> words =
        SYNONYMS.stream().filter(it -> it.contains(word)).findFirst().orElse(Set.of(word));
    String before = group.substring("specify".length()) + " ";
    List<Outline> found =
        Outline.root()
            .all()
            .filter(it -> words.contains(it.word()) && it.name().endsWith(before + it.word()))
            .toList();
    int nearest = found.stream().mapToInt(Outline::depth).min().orElse(0);
    return found.stream()
        .filter(it -> it.depth() == nearest)
        .map(it -> "`" + it.name() + "`")
        .collect(joining(" or "));
  }
}
