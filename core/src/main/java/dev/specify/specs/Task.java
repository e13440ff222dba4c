package dev.specify.specs;

import java.util.List;
import java.util.Locale;

/**
 * One task of a `tasks.md`.
 *
 * @param id as written; in a list with no ids, its outline number or its place
 * @param column of the mark in its box, counted from 0; -1 if it has no box of its own
 * @param text its own line, after the id
 * @param body all of it, sub-items included
 * @param phase the nearest heading of the second level
 * @param heading the line of the nearest heading of any level
 * @param stories from its tags, else from its phase
 * @param dependsOn the tasks that it says it needs, as written; they may not exist
 * @param verify the command of its `Verify:` sub-item, or empty
 */
public record Task(
    String id,
    int line,
    int column,
    State state,
    String text,
    String body,
    String phase,
    int heading,
    boolean parallel,
    List<String> stories,
    List<Ids.Citation> requirements,
    List<String> files,
    List<String> dependsOn,
    String verify) {

  /** What its box says. */
  public enum State {
    OPEN,
    DONE,
    /** Marked `~` or `-`: counted in the total, never done, and in nobody's way. */
    DROPPED;

    static State of(char mark) {
      return "xX✓✔".indexOf(mark) >= 0 ? DONE : "~-".indexOf(mark) >= 0 ? DROPPED : OPEN;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Those of {@link #dependsOn} that are beyond doubt its own dependencies, not a turn of phrase.
   *
   * @param ids of every task in the file, in order
   */
  public List<String> declaredDependencies(List<String> ids) {
    return Dependencies.declaredBy(this, ids);
  }

  public boolean isOpen() {
    return state == State.OPEN;
  }

  public boolean isDone() {
    return state == State.DONE;
  }
}
