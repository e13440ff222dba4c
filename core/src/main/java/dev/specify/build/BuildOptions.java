package dev.specify.build;

import dev.specify.launch.AgentOptions;
import java.time.Duration;

/**
 * What the user asked of one build.
 *
 * @param timeout for each call of an agent
 * @param retries how many attempts may follow a task's first
 */
public record BuildOptions(
    AgentOptions agent,
    boolean yolo,
    Duration timeout,
    int retries,
    int maxTasks,
    boolean commit,
    boolean review,
    int jobs) {

  boolean usesWorktrees() {
    return jobs > 1;
  }

  /** A worktree starts from a commit, so it sees an earlier task's work only if that is one. */
  public boolean commits() {
    return commit || usesWorktrees();
  }
}
