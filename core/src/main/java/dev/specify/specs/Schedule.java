package dev.specify.specs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The order in which tasks can be done.
 *
 * <p>Tasks go in file order. Neighbours marked `[P]` under one heading form a group that may run
 * together, except where they need each other or name the same file. A task's own stated dependency
 * outranks file order; what the prose says counts only where it agrees with it.
 */
public final class Schedule {
  private final List<List<Task>> groups = new ArrayList<>();
  private final IdentityHashMap<Task, List<Task>> needs = new IdentityHashMap<>();
  private final Map<String, Task> byKey = new HashMap<>();

  Schedule(List<Task> tasks, Map<String, Set<String>> prose) {
    tasks.forEach(task -> byKey.putIfAbsent(Ids.key(task.id()), task));
    Map<String, List<Task>> onFile = new HashMap<>();
    Task previous = null;
    for (Task task : withPrerequisitesFirst(tasks)) {
      if (previous == null
          || !previous.parallel()
          || !task.parallel()
          || previous.heading() != task.heading()) {
        groups.add(new ArrayList<>());
        onFile.clear();
      }
      List<Task> needed = new ArrayList<>(stated(task));
      prose.getOrDefault(Ids.key(task.id()), Set.of()).stream()
          .map(byKey::get)
          .filter(needs::containsKey)
          .forEach(needed::add);
      for (String file : task.files()) {
        List<Task> earlier = onFile.computeIfAbsent(file, key -> new ArrayList<>());
        needed.addAll(earlier);
        // An open task stands for all before it, which keeps the lists short.
        if (task.isOpen()) {
          earlier.clear();
        }
        earlier.add(task);
      }
      needs.put(task, needed);
      groups.get(groups.size() - 1).add(task);
      previous = task;
    }
  }

  /** The task with this id, in any of its spellings; the first, if there are two. */
  public Optional<Task> find(String id) {
    return Optional.ofNullable(byKey.get(Ids.key(id)));
  }

  /** The existing tasks, other than itself, that a task says it needs. */
  public List<Task> stated(Task task) {
    return task.dependsOn().stream()
        .flatMap(id -> find(id).stream())
        .filter(it -> it.line() != task.line())
        .toList();
  }

  /** The open tasks that can start now. */
  public List<Task> ready() {
    return groups.stream()
        .filter(group -> group.stream().anyMatch(Task::isOpen))
        .findFirst()
        .orElse(List.of())
        .stream()
        .filter(
            task ->
                task.isOpen()
                    && needs.getOrDefault(task, List.of()).stream().noneMatch(Task::isOpen))
        .toList();
  }

  /** The open tasks that must be finished before this one can start. */
  public List<Task> waitsFor(Task task) {
    List<Task> earlier = new ArrayList<>(needs.getOrDefault(task, List.of()));
    groups.stream()
        .takeWhile(group -> group.stream().noneMatch(it -> it.line() == task.line()))
        .forEach(earlier::addAll);
    SortedMap<Integer, Task> open = new TreeMap<>();
    earlier.stream().filter(Task::isOpen).forEach(it -> open.put(it.line(), it));
    return List.copyOf(open.values());
  }

  /** Every task, in rounds; those of one round can run together. */
  public List<List<Task>> waves() {
    List<List<Task>> waves = new ArrayList<>();
    IdentityHashMap<Task, Integer> waveOf = new IdentityHashMap<>();
    for (List<Task> group : groups) {
      int first = waves.size();
      for (Task task : group) {
        int wave = first;
        for (Task needed : needs.getOrDefault(task, List.of())) {
          wave = Math.max(wave, waveOf.getOrDefault(needed, -1) + 1);
        }
        if (wave == waves.size()) {
          waves.add(new ArrayList<>());
        }
        waves.get(wave).add(task);
        waveOf.put(task, wave);
      }
    }
    return waves;
  }

  /** Depth first, with a stack of its own: a chain can be as long as the file. A cycle is cut. */
  private List<Task> withPrerequisitesFirst(List<Task> tasks) {
    List<Task> order = new ArrayList<>();
    Set<Integer> met = new HashSet<>();
    Deque<Task> path = new ArrayDeque<>();
    for (Task root : tasks) {
      if (met.add(root.line())) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        stated(path.element()).stream()
            .filter(it -> met.add(it.line()))
            .findFirst()
            .ifPresentOrElse(path::push, () -> order.add(path.pop()));
      }
    }
    return order;
  }
}
