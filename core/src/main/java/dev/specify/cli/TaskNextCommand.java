package dev.specify.cli;

import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify task next`. */
final class TaskNextCommand extends TaskAction {
  private final Supplier<Optional<String>> name = featureArgument("the active one");

  @Override
  int run(Context context) {
    Feature.Place place = feature(library(context), name.get(), context);
    Backlog backlog = backlog(place, context);
    Console console = context.console();
    if (json.get()) {
      console.json(
          TaskView.about(place)
              .with("ready", TaskView.toJson(backlog.ready(), backlog))
              .with("claimed", TaskView.toJson(backlog.claimed(), backlog))
              .with("stale", TaskView.toJson(backlog.stale(), backlog))
              .with("reason", backlog.whyNothingIsReady().orElse(null)));
      return Main.DONE;
    }
    console.table("", backlog.ready().stream().map(it -> List.of(it.id(), it.text())).toList());
    backlog.whyNothingIsReady().ifPresent(why -> console.line("Nothing is ready: " + why + "."));
    if (!backlog.ready().isEmpty()) {
      backlog
          .claimed()
          .forEach(it -> console.line(it.id() + " is " + TaskView.standing(it, backlog) + "."));
    }
    for (Task task : backlog.stale()) {
      console.line(
          task.id()
              + " is "
              + TaskView.standing(task, backlog)
              + ". Check its work, then run `specify task done "
              + task.id()
              + "`.");
    }
    return Main.DONE;
  }
}
