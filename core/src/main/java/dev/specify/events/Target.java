package dev.specify.events;

import dev.specify.io.Bundled;
import dev.specify.packages.EventHandler.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How one agent takes event handlers: a row of `events.tsv`.
 *
 * @param perSecond how many of its units of time make a second
 * @param rootVariable where it names the project's folder, if it may run a handler elsewhere
 * @param names its own name for each event that it has
 */
record Target(
    String key,
    String file,
    Shape shape,
    int perSecond,
    String rootVariable,
    Map<Event, String> names,
    Envelope startEnvelope,
    Envelope promptEnvelope,
    Envelope otherEnvelope) {

  /** The layouts of the agents' files. */
  enum Shape {
    NESTED,
    NESTED_AT_TOP,
    CURSOR,
    COPILOT,
    CODEX,
    VIBE,
    OPENCODE
  }

  private static final List<String> LINES =
      List.of(Bundled.require("events.tsv").text().split("\n"));

  /** Nothing for an agent that has no events. */
  static Optional<Target> of(String key) {
    for (String line : LINES.subList(1, LINES.size())) {
      if (line.startsWith(key + "\t")) {
        return Optional.of(read(line));
      }
    }
    return Optional.empty();
  }

  Envelope envelope(Event event) {
    return switch (event) {
      case SESSION_START -> startEnvelope;
      case USER_PROMPT_SUBMIT -> promptEnvelope;
      default -> otherEnvelope;
    };
  }

  private static Target read(String line) {
    List<String> columns = List.of(LINES.get(0).split("\t"));
    List<String> cells = List.of(line.split("\t"));
    UnaryOperator<String> cell =
        column -> {
          String text = cells.get(columns.indexOf(column));
          return text.equals("-") ? "" : text;
        };
    Map<Event, String> names = new LinkedHashMap<>();
    for (Event event : Event.values()) {
      if (!cell.apply(event.word()).isEmpty()) {
        names.put(event, cell.apply(event.word()));
      }
    }
    return new Target(
        cell.apply("key"),
        cell.apply("file"),
        Shape.valueOf(cell.apply("shape").toUpperCase(Locale.ROOT)),
        Integer.parseInt(cell.apply("per_second")),
        cell.apply("root_variable"),
        names,
        Envelope.named(cell.apply("start_envelope")).orElseThrow(),
        Envelope.named(cell.apply("prompt_envelope")).orElseThrow(),
        Envelope.named(cell.apply("other_envelope")).orElseThrow());
  }
}
