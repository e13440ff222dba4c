package dev.specify.build;

import dev.specify.io.UserError;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import dev.specify.tasks.TaskLookup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The order in which a build takes tasks: the stale ones first, since the open ones rest on them.
 */
final class Agenda {
  private Agenda() {}

  /**
   * Rounds of tasks that can run together, if every round succeeds.
   *
   * @param owner whose claims are no obstacle
   * @param tried the lines of the tasks that this build is through with
   */
  static List<List<Task>> rounds(
      Backlog backlog, String owner, Set<Integer> tried, List<Checkpoint> saved) {
    List<List<Task>> rounds = new ArrayList<>();
    Set<Integer> planned = new HashSet<>();
    // A task is begun by its id, so one that was left undone stands in the way of its namesakes.
    Set<String> leftUndone =
        remaining(backlog).stream()
            .filter(it -> tried.contains(it.line()))
            .map(it -> Ids.key(it.id()))
            .collect(Collectors.toSet());
    Predicate<Task> possible =
        task ->
            backlog.needsWork(task)
                && !leftUndone.contains(Ids.key(task.id()))
                && !planned.contains(task.line())
                && backlog.claimOn(task).stream().allMatch(it -> it.owner().equals(owner))
                && (task.isDone()
                    || backlog.schedule().waitsFor(task).stream()
                        .allMatch(it -> planned.contains(it.line())));
    for (List<Task> candidates : candidates(backlog, saved)) {
      List<Task> round = candidates.stream().filter(possible).toList();
      if (!round.isEmpty()) {
        rounds.add(round);
        round.forEach(it -> planned.add(it.line()));
      }
    }
    return rounds;
  }

  /** A task with work in the main tree comes before all, or another's commit would take that in. */
  private static List<List<Task>> candidates(Backlog backlog, List<Checkpoint> saved) {
    List<List<Task>> waves = backlog.schedule().waves();
    List<List<Task>> candidates = new ArrayList<>();
    saved.stream()
        .filter(Checkpoint::occupiesMainTree)
        .flatMap(it -> TaskLookup.find(backlog.feature(), it.task).stream())
        .forEach(it -> candidates.add(List.of(it)));
    waves.forEach(wave -> candidates.add(wave.stream().filter(Task::isDone).toList()));
    candidates.addAll(waves);
    return candidates;
  }

  /** A template's sample tasks are not work. */
  static void requireTasks(Backlog backlog) {
    Feature feature = backlog.feature();
    if (feature.tasks().isEmpty() || !feature.isWritten(Feature.TASKS)) {
      throw new UserError(
          feature.place().id() + " has no tasks yet",
          "have your agent write them; `specify status` names the next step");
    }
  }

  static List<Task> remaining(Backlog backlog) {
    return backlog.feature().tasks().stream().filter(backlog::needsWork).toList();
  }
}
