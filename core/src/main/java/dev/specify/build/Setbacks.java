package dev.specify.build;

import static java.util.stream.Collectors.joining;

import dev.specify.io.UserError;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user is told of a task that is not done: why, where its work is, and how to go on. */
final class Setbacks {
  private static final int LINES_SHOWN = 12;

  private Setbacks() {}

  static UserError givenUp(
      Checkpoint checkpoint,
      Failure failure,
      boolean repeated,
      Optional<TaskBranch> branch,
      BuildFolder folder) {
    int attempts = checkpoint.attempt;
    List<String> lines = failure.output().lines().filter(it -> !it.isBlank()).toList();
    return new UserError(
        checkpoint.task
            + (repeated
                ? " is not done: the same failure came back in attempt " + attempts
                : " is not done after " + attempts + (attempts == 1 ? " attempt" : " attempts")),
        Stream.concat(
                Stream.of(failure.summary()),
                lines.stream().skip(Math.max(0, lines.size() - LINES_SHOWN)))
            .collect(joining("\n")),
        "its work is %s, and its records in %s\nrun `specify build` for new attempts, or finish it yourself and run `specify task done %s`"
            .formatted(
                branch.map(it -> "on the branch " + it.name()).orElse("in your files"),
                folder.shown(folder.records(checkpoint)),
                checkpoint.task));
  }

  static UserError conflict(Checkpoint checkpoint, TaskBranch branch, List<String> files) {
    return new UserError(
        checkpoint.task + " conflicts with work that was merged before it",
        "both changed " + String.join(", ", files),
        "run `git merge %s`, resolve and commit, then `specify build` again\nor have it redone: `git branch -D %s`, then `specify build`"
            .formatted(branch.name(), branch.name()));
  }
}
