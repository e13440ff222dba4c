package dev.specify.cli;

import dev.specify.io.UserError;
import dev.specify.specs.Library;
import dev.specify.tasks.Completion;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify task done`. */
final class TaskDoneCommand extends TaskAction {
  private final Supplier<String> id = idArgument();
  private final Supplier<Optional<String>> name = featureArgument("the active one");
  private final Supplier<Optional<String>> owner =
      ownerOption("Who finishes it; refused if somebody else holds it.");
  private final Supplier<Boolean> force =
      flag("Go on even if it is somebody else's, or verified already.", "--force");
  private final Supplier<Boolean> dryRun =
      flag("Show the command that would run, and change nothing.", "--dry-run");
  private final Supplier<Boolean> noRun =
      flag("Never run a command: refuse a task that has one.", "--no-run");

  @Override
  int run(Context context) {
    Library library = library(context);
    Target target = target(library, id.get(), name.get(), context);
    Completion completion =
        new Completion(
            context.environment(), library.base(), target.place(), target.id().orElseThrow());
    String task = completion.task().id();
    String command = completion.command();
    String result;
    String message;
    if (completion.isSettled() && !force.get()) {
      result = "unchanged";
      message = task + " is done already.";
    } else if (dryRun.get()) {
      check(completion);
      result = "dry-run";
      message =
          command.isEmpty()
              ? "would finish " + task + " unverified: it has no command to run"
              : "would run `" + command + "`, and finish " + task + " if it passes";
    } else {
      check(completion);
      if (!command.isEmpty()) {
        context.console().aside("$ " + command);
      }
      completion.finish(owner.get(), context.console()::warn);
      result = command.isEmpty() ? "unverified" : "passed";
      message =
          task
              + (command.isEmpty()
                  ? " is done, unverified: it has no command to run."
                  : " is done and verified.");
    }
    if (json.get()) {
      context
          .console()
          .json(
              TaskView.about(target.place())
                  .with("id", task)
                  .with("result", result)
                  .with("command", command.isEmpty() ? null : command));
    } else {
      context.console().line(message);
    }
    return Main.DONE;
  }

  private void check(Completion completion) {
    String task = completion.task().id();
    if (noRun.get() && !completion.command().isEmpty()) {
      throw new UserError(
          task
              + " must be verified by `"
              + completion.command()
              + "`, and no command may be run here",
          "run `specify task done " + task + "` in a shell");
    }
    if (!force.get()) {
      owner.get().ifPresent(completion::requireHeldByNoneBut);
    }
  }
}
