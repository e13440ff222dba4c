package dev.specify.sync;

import dev.specify.io.Change;
import java.util.List;
import java.util.Set;

/**
 * What it takes to bring the generated files in line.
 *
 * @param merged changed files that keep an edit
 * @param kept edited files that are left alone
 * @param handedOver files that were edited before specify came, and are the user's from now on
 * @param behind such files whose generated text has just changed without them
 * @param overwritten changed files whose present content must be saved first
 * @param conflicts files that stop the command
 */
public record ChangeSet(
    List<Change> changes,
    Set<String> merged,
    List<String> kept,
    List<String> handedOver,
    List<String> behind,
    List<String> overwritten,
    List<Conflict> conflicts) {

  /**
   * A file that cannot be changed without losing something.
   *
   * @param advice how the user can keep what would be lost
   */
  public record Conflict(String path, String reason, String advice) {}
}
