package dev.specify.launch;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.ShellWords;
import dev.specify.io.Yaml;
import dev.specify.render.Agent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How an agent is started without a terminal: a row of `headless.tsv`. In a command line, `{text}`
 * is the prompt, which otherwise goes to standard input, and `{flags}` is where the flags go.
 *
 * @param line the program and its arguments
 * @param byName the flag that names a command, for an agent that does not expand a typed one
 * @param modelFlag empty if no model can be chosen
 * @param careful the flags that let it edit files; `{git}` is the repository's own folder
 * @param allow the flags that let it run the one program `{}`
 * @param yolo the flags that let it do anything
 * @param needsYolo whether it does nothing without those
 */
record Headless(
    List<String> line,
    String byName,
    String modelFlag,
    List<String> careful,
    List<String> allow,
    List<String> yolo,
    boolean needsYolo) {
  static final String TEXT = "{text}";
  static final String FLAGS = "{flags}";
  static final String GIT = "{git}";

  /** A row for one layout, as in `copilot:commands`, goes before the agent's own. */
  static Optional<Headless> of(Agent agent) {
    Map<String, Headless> rows = new HashMap<>();
    for (String row : Bundled.require("headless.tsv").text().lines().skip(1).toList()) {
      List<String> cells =
          Stream.of(row.split("\t")).map(cell -> cell.equals("-") ? "" : cell).toList();
      rows.put(
          cells.get(0),
          new Headless(
              ShellWords.split(cells.get(1)),
              cells.get(2),
              cells.get(3),
              ShellWords.split(cells.get(4)),
              ShellWords.split(cells.get(5)),
              ShellWords.split(cells.get(6)),
              !cells.get(7).isEmpty()));
    }
    String layout = agent.layout().name().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        rows.getOrDefault(agent.key() + ":" + layout, rows.get(agent.key())));
  }

  /** From the `headless` field of a project's own agent. */
  static Optional<Headless> definedIn(Blob definition) {
    return Yaml.parse(definition)
        .get("headless")
        .text()
        .filter(line -> !line.isBlank())
        .map(line -> ShellWords.split(line.contains(FLAGS) ? line : line + " " + FLAGS))
        .map(line -> new Headless(line, "", "--model", List.of(), List.of(), List.of(), false));
  }
}
