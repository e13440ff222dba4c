package dev.specify.lint;

import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * From each story and requirement of a feature to its tasks, their files and their evidence.
 *
 * @param untraced the tasks that are in no row
 */
public record Trace(List<Row> rows, List<Task> untraced) {
  /** How far a row or a task has come. A row is as far as its least advanced task. */
  public enum State {
    UNCOVERED,
    STALE,
    OPEN,
    /** Ticked, with no check that passed. */
    UNVERIFIED,
    VERIFIED,
    DROPPED;

    /** With the ids of the tasks that count as stale. */
    public static State of(Task task, Feature feature, Set<String> stale) {
      if (!task.isDone()) {
        return task.isOpen() ? OPEN : DROPPED;
      }
      if (stale.contains(task.id())) {
        return STALE;
      }
      return feature.evidenceOf(task).filter(Evidence::isVerified).isPresent()
          ? VERIFIED
          : UNVERIFIED;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A story or requirement.
   *
   * @param line in the spec
   */
  public record Row(String id, String summary, List<Task> tasks, int line, State state) {
    public List<String> files() {
      return tasks.stream().flatMap(it -> it.files().stream()).distinct().toList();
    }
  }

  /** Stories first. Reads no other feature. */
  public static Trace of(Feature feature) {
    Map<String, List<Task>> serving = new HashMap<>();
    for (Task task : feature.tasks()) {
      Stream.concat(task.stories().stream(), task.requirements().stream().map(Ids.Citation::id))
          .map(Ids::key)
          .distinct()
          .forEach(key -> serving.computeIfAbsent(key, it -> new ArrayList<>()).add(task));
    }
    // A task is stale in the row whose text has changed, not in every row that it serves.
    Map<String, Set<String>> stale = new HashMap<>();
    feature
        .stale()
        .forEach(
            (task, ids) ->
                ids.forEach(
                    id -> stale.computeIfAbsent(Ids.key(id), it -> new HashSet<>()).add(task)));
    record Subject(String id, String text, int line, State alone) {}
    List<Row> rows =
        Stream.concat(
                feature.spec().stories().stream()
                    .map(
                        it ->
                            new Subject(
                                it.id(),
                                it.title()
                                    .replaceFirst("^\\D{0,40}\\d[\\d.]{0,5}[a-z]? ?[-—–:：] ?", ""),
                                it.line(),
                                State.UNCOVERED)),
                feature.spec().requirements().stream()
                    .map(
                        it ->
                            new Subject(
                                it.id(),
                                Summary.statement(it),
                                it.line(),
                                it.withdrawn() ? State.DROPPED : State.UNCOVERED)))
            .map(
                it -> {
                  List<Task> tasks = List.copyOf(serving.getOrDefault(Ids.key(it.id()), List.of()));
                  State state =
                      tasks.stream()
                          .map(
                              task ->
                                  State.of(
                                      task,
                                      feature,
                                      stale.getOrDefault(Ids.key(it.id()), Set.of())))
                          .min(Comparator.naturalOrder())
                          .orElse(it.alone());
                  return new Row(it.id(), Summary.shorten(it.text()), tasks, it.line(), state);
                })
            .toList();
    Set<Integer> traced =
        rows.stream()
            .flatMap(it -> it.tasks().stream())
            .map(Task::line)
            .collect(Collectors.toSet());
    return new Trace(
        rows, feature.tasks().stream().filter(it -> !traced.contains(it.line())).toList());
  }
}
