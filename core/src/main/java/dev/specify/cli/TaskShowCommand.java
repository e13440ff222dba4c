package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import dev.specify.tasks.Briefing;
import dev.specify.tasks.TaskLookup;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify task show`. */
final class TaskShowCommand extends TaskAction {
  private final Supplier<String> id = idArgument();
  private final Supplier<Optional<String>> name = featureArgument("the active one");

  @Override
  int run(Context context) {
    Target target = target(library(context), id.get(), name.get(), context);
    Backlog backlog = backlog(target.place(), context);
    Task task = TaskLookup.require(backlog.feature(), target.id().orElseThrow());
    Briefing briefing = Briefing.of(backlog.feature(), task);
    List<Task> awaited = task.isOpen() ? backlog.schedule().waitsFor(task) : List.of();
    Console console = context.console();
    if (json.get()) {
      console.json(
          TaskView.toJson(task, backlog)
              .with("feature", target.place().id())
              .with("body", task.body())
              .with("waits_for", TaskView.ids(awaited))
              .with(
                  "context",
                  Node.mapping()
                      .with("stories", toJson(briefing.stories(), "id"))
                      .with("requirements", toJson(briefing.requirements(), "id"))
                      .with("plan", toJson(briefing.plan(), "title"))));
      return Main.DONE;
    }
    console.heading(
        task.id()
            + " of "
            + target.place().id()
            + " is "
            + TaskView.standing(task, backlog)
            + (awaited.isEmpty() ? "." : "; it waits for " + Backlog.name(awaited) + "."));
    console.line(briefing.text(task));
    return Main.DONE;
  }

  private static Node toJson(List<Briefing.Part> parts, String nameKey) {
    return Node.list(
        parts.stream()
            .map(
                it ->
                    Node.mapping()
                        .with(nameKey, it.name())
                        .with("line", it.line())
                        .with("text", it.text()))
            .toList());
  }
}
