package dev.specify.cli;

import dev.specify.specs.Task;
import dev.specify.tasks.Claiming;
import dev.specify.tasks.TaskLookup;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify task release`. */
final class TaskReleaseCommand extends TaskAction {
  private final Supplier<String> id = idArgument();
  private final Supplier<Optional<String>> name = featureArgument("the active one");
  private final Supplier<Optional<String>> owner = ownerOption("Who claimed it.");
  private final Supplier<Boolean> force =
      flag("Release it even if it is somebody else's.", "--force");

  @Override
  int run(Context context) {
    Target target = target(library(context), id.get(), name.get(), context);
    Task task = TaskLookup.require(TaskLookup.read(target.place()), target.id().orElseThrow());
    boolean released =
        new Claiming(target.place(), context.environment(), owner.get(), force.get()).release(task);
    if (json.get()) {
      context
          .console()
          .json(TaskView.about(target.place()).with("id", task.id()).with("released", released));
    } else {
      context.console().line(task.id() + (released ? " is released." : " was not claimed."));
    }
    return Main.DONE;
  }
}
