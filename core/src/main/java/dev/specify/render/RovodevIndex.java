package dev.specify.render;

import dev.specify.io.Node;
import dev.specify.packages.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** `.rovodev/prompts.yml`, which lists our prompts beside the user's own. */
final class RovodevIndex {
  private static final String FOLDER = ".rovodev/";
  static final String FILE = FOLDER + "prompts.yml";

  private RovodevIndex() {}

  static String promptPath(String command) {
    return FOLDER + "prompts/" + Names.hyphenated(command) + ".prompt.md";
  }

  /**
   * @param generated tells a file of ours, past or present, from one that the user wrote
   */
  static Node update(Node index, List<Prompt> prompts, Predicate<String> generated) {
    Map<String, Node> ours = new LinkedHashMap<>();
    for (Prompt prompt : prompts) {
      String name = Names.hyphenated(prompt.name());
      ours.put(
          name,
          Node.mapping()
              .with("name", name)
              .with("description", prompt.description())
              .with("content_file", promptPath(prompt.name()).substring(FOLDER.length())));
    }
    List<Node> entries = new ArrayList<>(index.get("prompts").items());
    entries.removeIf(
        entry ->
            ours.containsKey(entry.get("name").textOr(""))
                || generated.test(FOLDER + entry.get("content_file").textOr("")));
    entries.addAll(ours.values());
    return index.with("prompts", Node.list(entries));
  }
}
