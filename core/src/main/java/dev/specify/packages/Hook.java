package dev.specify.packages;

import dev.specify.io.Node;

/**
 * A command to run before or after another.
 *
 * @param event such as `after_tasks`
 * @param condition empty if there is none
 */
public record Hook(
    String event,
    String extension,
    String command,
    boolean enabled,
    boolean optional,
    int priority,
    String prompt,
    String description,
    String condition) {
  /** The one event that belongs to no command. */
  public static final String AFTER_INIT = "after_init";

  public static final int DEFAULT_PRIORITY = 10;

  /** Reads the keys that a manifest and `extensions.yml` have in common. */
  public static Hook read(String event, String extension, String command, Node entry) {
    int priority = entry.get("priority").integerOr(DEFAULT_PRIORITY);
    return new Hook(
        event,
        extension,
        command,
        entry.get("enabled").boolOr(true),
        entry.get("optional").boolOr(true),
        priority < 1 ? DEFAULT_PRIORITY : priority,
        entry.get("prompt").textOr("Execute " + command + "?"),
        entry.get("description").textOr(""),
        entry.get("condition").textOr("").strip());
  }

  public boolean isSameAs(Hook other) {
    return event.equals(other.event)
        && extension.equals(other.extension)
        && command.equals(other.command);
  }
}
