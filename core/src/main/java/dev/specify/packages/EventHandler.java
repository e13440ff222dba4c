package dev.specify.packages;

import dev.specify.io.Node;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A command whose script an agent runs, by itself, when something happens in it.
 *
 * @param matcher which tools, for the events that concern tools
 * @param timeout in seconds
 */
public record EventHandler(Event event, String command, String matcher, int timeout) {
  /** What can happen in an agent. */
  public enum Event {
    SESSION_START,
    SESSION_END,
    PRE_TOOL_USE,
    POST_TOOL_USE,
    USER_PROMPT_SUBMIT,
    STOP;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Event> named(String word) {
      return Arrays.stream(values()).filter(event -> event.word().equals(word)).findFirst();
    }
  }

  /** Nothing if the event is unknown, the command is missing or the timeout is not positive. */
  public static Optional<EventHandler> read(String event, String command, Node entry) {
    int timeout = entry.has("timeout") ? entry.get("timeout").integerOr(0) : 60;
    return Event.named(event)
        .filter(known -> !command.isBlank() && timeout > 0)
        .map(known -> new EventHandler(known, command, entry.get("matcher").textOr("*"), timeout));
  }
}
