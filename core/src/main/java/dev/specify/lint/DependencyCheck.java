package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds dependencies that cannot be met. Only declared ones are errors: "after T020" may be prose.
 */
final class DependencyCheck {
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

  private boolean reportCycles(Function<Task, List<String>> needs, Rule rule) {
    List<Cycles.Cycle> cycles =
        Cycles.among(
            dependent,
            Task::line,
            Task::id,
            task -> Cycles.named(needs.apply(task).stream().map(Ids::key), byKey));
    for (Cycles.Cycle cycle : cycles) {
      findings.add(
          rule,
          document.path(),
          cycle.line(),
          cycle.first() + " waits for itself: " + cycle.chain(),
          "remove one of these dependencies");
    }
    return !cycles.isEmpty();
  }
}
