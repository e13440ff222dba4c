package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import dev.specify.tasks.Claim;
import java.util.List;

/** How the task commands print a task. */
final class TaskView {
  private TaskView() {}

  /** What its line and sub-items say. */
  static Node toJson(Task task) {
    return Node.mapping()
        .with("id", task.id())
        .with("text", task.text())
        .with("state", task.state().word())
        .with("line", task.line())
        .with("phase", task.phase())
        .with("parallel", task.parallel())
        .with("stories", Node.texts(task.stories()))
        .with(
            "requirements",
            Node.texts(task.requirements().stream().map(Ids.Citation::id).distinct().toList()))
        .with("files", Node.texts(task.files()))
        .with("depends_on", Node.texts(task.dependsOn()))
        .with("verify", task.verify().isEmpty() ? null : task.verify());
  }

  /** The same, with where it stands. */
  static Node toJson(Task task, Backlog backlog) {
    return toJson(task)
        .with("verified", backlog.isVerified(task))
        .with("changed", Node.texts(backlog.changedSince(task)))
        .with("claim", backlog.claimOn(task).map(Claim::toNode).orElse(Node.NULL));
  }

  static Node toJson(List<Task> tasks, Backlog backlog) {
    return Node.list(tasks.stream().map(it -> toJson(it, backlog)).toList());
  }

  static Node ids(List<Task> tasks) {
    return Node.texts(tasks.stream().map(Task::id).toList());
  }

  static Node about(Feature.Place place) {
    return Node.mapping().with("feature", place.id());
  }

  /** Follows "T001 is". */
  static String standing(Task task, Backlog backlog) {
    if (!backlog.changedSince(task).isEmpty()) {
      return "stale, since " + String.join(", ", backlog.changedSince(task)) + " changed";
    }
    if (task.isDone()) {
      return backlog.isVerified(task) ? "done and verified" : "done and unverified";
    }
    return backlog.claimOn(task).map(Claim::describe).orElse(task.state().word());
  }
}
