package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify task list`. */
final class TaskListCommand extends TaskAction {
  private final Supplier<Optional<String>> name = featureArgument("the active one");
  private final Supplier<Boolean> waves = flag("Group the tasks that can run together.", "--waves");

  @Override
  int run(Context context) {
    Feature.Place place = feature(library(context), name.get(), context);
    Backlog backlog = backlog(place, context);
    List<Task> tasks = backlog.feature().tasks();
    List<List<Task>> rounds = waves.get() ? backlog.schedule().waves() : List.of();
    Console console = context.console();
    if (json.get()) {
      Node list = TaskView.about(place).with("tasks", TaskView.toJson(tasks, backlog));
      console.json(
          waves.get()
              ? list.with("waves", Node.list(rounds.stream().map(TaskView::ids).toList()))
              : list);
    } else if (tasks.isEmpty()) {
      console.line(
          place.id()
              + " has no tasks yet. Write them with "
              + spelling(context).apply("tasks")
              + " in your agent.");
    } else if (waves.get()) {
      for (int i = 0; i < rounds.size(); i++) {
        console.heading("Wave " + (i + 1));
        console.table("  ", rows(rounds.get(i), backlog));
      }
    } else {
      console.table("", rows(tasks, backlog));
    }
    return Main.DONE;
  }

  private static List<List<String>> rows(List<Task> tasks, Backlog backlog) {
    List<Task> ready = backlog.ready();
    return tasks.stream()
        .map(
            it ->
                List.of(
                    it.id(),
                    ready.contains(it) ? "ready" : word(it, backlog),
                    Console.shorten(it.text())))
        .toList();
  }

  private static String word(Task task, Backlog backlog) {
    if (task.isOpen()) {
      return backlog
          .claimOn(task)
          .map(it -> it.finished() ? "unmerged" : "claimed")
          .orElse("waiting");
    }
    if (!backlog.changedSince(task).isEmpty()) {
      return "stale";
    }
    return backlog.isVerified(task) ? "verified" : task.state().word();
  }
}
