package dev.specify.render;

import dev.specify.io.Bundled;
import dev.specify.io.SafePath;
import dev.specify.project.Integration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The table of known agents. An agent with two layouts has two rows, the usual one first. */
public final class Agents {
  private static final List<Agent> ROWS = load();

  private Agents() {}

  /** One row for each agent, by key. */
  public static List<Agent> all() {
    Map<String, Agent> first = new LinkedHashMap<>();
    ROWS.forEach(row -> first.putIfAbsent(row.key(), row));
    return List.copyOf(first.values());
  }

  /** The rows for a key or an alias; none if the agent is unknown. */
  public static List<Agent> layoutsOf(String key) {
    return ROWS.stream()
        .filter(row -> row.key().equals(key) || row.aliases().contains(key))
        .toList();
  }

  /** The row that a project's agent goes by, with its folder filled in. */
  public static Optional<Agent> of(Integration integration) {
    List<Agent> rows = layoutsOf(integration.key());
    return rows.stream()
        .filter(row -> rows.size() == 1 || row.separator().equals(integration.separator()))
        .findFirst()
        .map(
            row ->
                row.folder().isEmpty() ? row.in(SafePath.tidy(integration.commandsFolder())) : row)
        .filter(row -> !row.folder().isEmpty());
  }

  /** The only places outside a project that may be written to. */
  public static List<String> homeFolders() {
    return ROWS.stream().filter(Agent::livesInHome).map(Agent::folder).toList();
  }

  private static List<Agent> load() {
    List<String> lines = List.of(Bundled.require("agents.tsv").text().split("\n"));
    List<String> columns = List.of(lines.get(0).split("\t"));
    List<Agent> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      UnaryOperator<String> text =
          column ->
              cells[columns.indexOf(column)].equals("-") ? "" : cells[columns.indexOf(column)];
      Function<String, List<String>> list =
          column ->
              text.apply(column).isEmpty() ? List.of() : List.of(text.apply(column).split(","));
      rows.add(
          new Agent(
              text.apply("key"),
              list.apply("aliases"),
              text.apply("name"),
              text.apply("folder"),
              text.apply("file"),
              Format.named(text.apply("format")),
              text.apply("arguments"),
              text.apply("invoke"),
              Expansion.named(text.apply("expands")),
              list.apply("keeps"),
              list.apply("adds"),
              text.apply("context_file"),
              list.apply("programs"),
              list.apply("options"),
              text.apply("note")));
    }
    return List.copyOf(rows);
  }
}
