package dev.specify.tasks;

import static java.util.stream.Collectors.joining;

import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Schedule;
import dev.specify.specs.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A feature's tasks at one moment, with who holds which. */
public final class Backlog {
  private static final int MOST_NAMED = 8;

  private final Feature feature;
  private final Schedule schedule;
  private final Map<String, Claim> claims;
  private final Map<String, List<String>> stale;

  public Backlog(Feature.Place place, Claims claims) {
    this.feature = TaskLookup.read(place);
    this.schedule = feature.schedule();
    this.claims = claims.inForce();
    this.stale = feature.stale();
  }

  public Feature feature() {
    return feature;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Optional<Claim> claimOn(Task task) {
    return Optional.ofNullable(claims.get(Ids.key(task.id())))
        .filter(it -> task.isOpen() || (needsWork(task) && !it.finished()));
  }

  /** Whether it is open or stale. */
  public boolean needsWork(Task task) {
    return task.isOpen() || !changedSince(task).isEmpty();
  }

  /** What can start now and is nobody's. A template's sample tasks are not work. */
  public List<Task> ready() {
    return feature.isWritten(Feature.TASKS)
        ? schedule.ready().stream().filter(it -> claimOn(it).isEmpty()).toList()
        : List.of();
  }

  public List<Task> claimed() {
    return feature.tasks().stream().filter(it -> claimOn(it).isPresent()).toList();
  }

  public List<Task> stale() {
    return feature.tasks().stream().filter(it -> !changedSince(it).isEmpty()).toList();
  }

  /** The requirements and stories that have changed since the task was finished. */
  public List<String> changedSince(Task task) {
    return task.isDone() ? stale.getOrDefault(task.id(), List.of()) : List.of();
  }

  public boolean isVerified(Task task) {
    return feature.evidenceOf(task).filter(Evidence::isVerified).isPresent();
  }

  public Optional<String> whyNothingIsReady() {
    if (!ready().isEmpty()) {
      return Optional.empty();
    }
    if (feature.tasks().isEmpty() || !feature.isWritten(Feature.TASKS)) {
      return Optional.of("no tasks have been written yet");
    }
    if (feature.tasks().stream().noneMatch(Task::isOpen)) {
      return Optional.of(
          stale.isEmpty()
              ? "every task is finished"
              : "every task is finished, but some are stale");
    }
    List<String> held =
        schedule.ready().stream()
            .flatMap(task -> claimOn(task).map(it -> task.id() + " is " + it.describe()).stream())
            .toList();
    return Optional.of(
        held.isEmpty()
            ? "the open tasks wait for one another; see `specify lint`"
            : String.join("; ", held));
  }

  /** The first few ids, for a message. */
  public static String name(List<Task> tasks) {
    return tasks.stream().limit(MOST_NAMED).map(Task::id).collect(joining(", "))
        + (tasks.size() > MOST_NAMED ? " and " + (tasks.size() - MOST_NAMED) + " more" : "");
  }
}
