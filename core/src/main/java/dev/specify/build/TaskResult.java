package dev.specify.build;

import dev.specify.io.UserError;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a task ended in this build.
 *
 * @param problem why it is not done, and how to go on
 * @param branch where its unmerged work is kept
 * @param tampered the files in which an agent's changes were undone
 */
public record TaskResult(
    String id,
    Kind kind,
    int attempts,
    Optional<UserError> problem,
    Optional<String> commit,
    Optional<String> branch,
    List<String> tampered) {

  /** The words are part of the JSON. */
  public enum Kind {
    PASSED,
    UNVERIFIED,
    FAILED,
    CONFLICT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isDone() {
    return kind == Kind.PASSED || kind == Kind.UNVERIFIED;
  }
}
