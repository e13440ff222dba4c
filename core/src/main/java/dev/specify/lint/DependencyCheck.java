package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds dependencies that cannot be met. Only declared ones are errors: "after T020" may be prose.
 */
final class DependencyCheck {
  private static final int LONGEST_SHOWN = 8;

  private record Step(Task task, Iterator<String> needs) {}

  private final Feature feature;
  private final Document document;
  private final Findings findings;
  private final List<Task> dependent;
  private final Map<String, List<Task>> byKey = new HashMap<>();
  private final Map<Integer, List<String>> declaredByLine = new HashMap<>();

  DependencyCheck(Feature feature, Document document, Findings findings) {
    this.feature = feature;
    this.document = document;
    this.findings = findings;
    this.dependent =
        feature.tasks().stream()
            .filter(it -> !it.dependsOn().isEmpty() && it.state() != Task.State.DROPPED)
            .toList();
  }

  void check() {
    if (dependent.isEmpty()) {
      return;
    }
    feature
        .tasks()
        .forEach(it -> byKey.computeIfAbsent(Ids.key(it.id()), key -> new ArrayList<>()).add(it));
    List<String> ids = feature.tasks().stream().map(Task::id).toList();
    dependent.forEach(it -> declaredByLine.put(it.line(), it.declaredDependencies(ids)));
    reportMissing();
    if (!reportCycles(this::declared, Rule.DEPENDENCY_CYCLE)) {
      reportCycles(
          task -> task.dependsOn().stream().filter(id -> !id.equals(task.id())).toList(),
          Rule.DOUBTFUL_DEPENDENCY);
    }
  }

  private List<String> declared(Task task) {
    return declaredByLine.getOrDefault(task.line(), List.of());
  }

  private void reportMissing() {
    Set<String> known = CoverageCheck.withGroups(byKey.keySet());
    List<Task> faulty =
        dependent.stream()
            .filter(it -> !known.containsAll(it.dependsOn().stream().map(Ids::key).toList()))
            .toList();
    if (faulty.isEmpty()) {
      return;
    }
    Anchors mentioned = Anchors.of(document);
    for (Task task : faulty) {
      for (String id : task.dependsOn()) {
        if (!known.contains(Ids.key(id))) {
          boolean certain = declared(task).contains(id) && mentioned.lacks(id);
          findings.add(
              certain ? Rule.UNKNOWN_DEPENDENCY : Rule.DOUBTFUL_DEPENDENCY,
              document.path(),
              task.line(),
              task.id()
                  + (certain ? " depends on " : " seems to wait for ")
                  + id
                  + ", which is not a task here",
              "correct the id, or link to another feature's task as [[feature#" + id + "]]");
        }
      }
    }
  }

  /** Depth first, with a stack of its own: a chain can be as long as the file. */
  private boolean reportCycles(Function<Task, List<String>> needs, Rule rule) {
    boolean any = false;
    Set<Integer> met = new HashSet<>();
    Map<Integer, Integer> depthByLine = new HashMap<>();
    List<Step> path = new ArrayList<>();
    Consumer<Task> enter =
        task -> {
          if (met.add(task.line())) {
            depthByLine.put(task.line(), path.size());
            path.add(new Step(task, needs.apply(task).iterator()));
          }
        };
    for (Task start : dependent) {
      enter.accept(start);
      while (!path.isEmpty()) {
        Step step = path.get(path.size() - 1);
        if (!step.needs().hasNext()) {
          depthByLine.remove(path.remove(path.size() - 1).task().line());
          continue;
        }
        // An id that two tasks share could mean either, so it proves no cycle.
        List<Task> named = byKey.getOrDefault(Ids.key(step.needs().next()), List.of());
        Integer depth = named.size() == 1 ? depthByLine.get(named.get(0).line()) : null;
        if (depth != null) {
          report(path.subList(depth, path.size()), rule);
          any = true;
        } else if (named.size() == 1) {
          enter.accept(named.get(0));
        }
      }
    }
    return any;
  }

  private void report(List<Step> cycle, Rule rule) {
    Task first = cycle.get(0).task();
    String chain =
        cycle.stream()
            .limit(LONGEST_SHOWN)
            .map(it -> it.task().id())
            .collect(Collectors.joining(" -> "));
    findings.add(
        rule,
        document.path(),
        first.line(),
        first.id()
            + " waits for itself: "
            + chain
            + (cycle.size() > LONGEST_SHOWN ? " -> ... -> " : " -> ")
            + first.id(),
        "remove one of these dependencies");
  }
}
