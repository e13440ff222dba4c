package dev.specify.tasks;

import dev.specify.io.Node;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;

/**
 * A hold on a task.
 *
 * @param worktree where it was made
 * @param finished whether the task is done there, though other worktrees cannot see the tick yet
 */
public record Claim(String owner, String worktree, Instant expires, boolean finished) {
  private static final String ANONYMOUS = "anonymous-";

  /** A caller with no name gets one that nobody else has. */
  static Claim lasting(Duration time, Optional<String> owner, String worktree, boolean finished) {
    return new Claim(
        owner.orElseGet(() -> ANONYMOUS + UUID.randomUUID().toString().substring(24)),
        worktree,
        Instant.now().plus(time).truncatedTo(ChronoUnit.MILLIS),
        finished);
  }

  static Claim from(Node json) {
    return new Claim(
        json.get("owner").textOr(""),
        json.get("worktree").textOr(""),
        Instant.parse(json.get("expires").textOr("")),
        json.get("finished").boolOr(false));
  }

  public Node toNode() {
    return Node.mapping()
        .with("owner", owner)
        .with("worktree", worktree)
        .with("expires", expires.toString())
        .with("finished", finished);
  }

  boolean isAnonymous() {
    return owner.startsWith(ANONYMOUS);
  }

  boolean belongsTo(Optional<String> caller) {
    return !finished && caller.filter(owner::equals).isPresent();
  }

  /** Follows "T001 is". */
  public String describe() {
    return finished
        ? "finished in " + worktree + " and not merged here"
        : "claimed by " + owner + " until " + expires.truncatedTo(ChronoUnit.SECONDS);
  }
}
