package dev.specify.render;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.SafePath;
import dev.specify.project.Integration;
import dev.specify.project.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  /**
   * The layouts that a new project can have, for a key or an alias; none if the agent is unknown.
   */
  public static List<Agent> layoutsOf(String key) {
    return withLegacyLayouts(key).stream().filter(row -> !row.legacy()).toList();
  }

  /** The same, unless the project has a definition of its own under that key. */
  public static List<Agent> layoutsOf(String key, Setup setup) {
    return setup
        .definition(key)
        .map(file -> List.of(AgentDefinition.read(key, file)))
        .orElseGet(() -> layoutsOf(key));
  }

  public static List<Agent> withLegacyLayouts(String key) {
    return ROWS.stream()
        .filter(row -> row.key().equals(key) || row.aliases().contains(key))
        .toList();
  }

  /** The row that a project's agent goes by, with its folder filled in. */
  public static Optional<Agent> of(Integration integration) {
    Blob definition = integration.definition();
    if (definition != null) {
      return Optional.of(AgentDefinition.read(integration.key(), definition));
    }
    List<Agent> rows =
        withLegacyLayouts(integration.key()).stream()
            .filter(row -> row.legacy() == integration.hasLegacyLayout())
            .toList();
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

  /**
   * @param text gives the value of a column, or the empty string
   */
  static Agent row(UnaryOperator<String> text) {
    return new Agent(
        text.apply("key"),
        list(text.apply("aliases")),
        text.apply("name"),
        text.apply("folder"),
        text.apply("file"),
        Format.named(text.apply("format")),
        text.apply("arguments"),
        text.apply("invoke"),
        Expansion.named(text.apply("expands")),
        list(text.apply("keeps")),
        list(text.apply("adds")),
        text.apply("context_file"),
        list(text.apply("programs")),
        list(text.apply("options")),
        text.apply("note"),
        text.apply("status").equals("legacy"),
        list(text.apply("former")));
  }

  private static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(","));
  }

  private static List<Agent> load() {
    String[] lines = Bundled.require("agents.tsv").text().split("\n");
    Map<String, Integer> columns = new HashMap<>();
    for (String column : lines[0].split("\t")) {
      columns.put(column, columns.size());
    }
    List<Agent> rows = new ArrayList<>();
    for (int i = 1; i < lines.length; i++) {
      String[] cells = lines[i].split("\t");
      rows.add(
          row(
              column -> {
                String cell = cells[Objects.requireNonNull(columns.get(column))];
                return cell.equals("-") ? "" : cell;
              }));
    }
    return List.copyOf(rows);
  }
}
