package dev.specify.cli;

import dev.specify.io.ChildProcess;
import dev.specify.io.Interruption;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.run.RunStatus;
import dev.specify.run.Runs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** What `workflow run` and `workflow resume` share. */
abstract class RunAction extends Action {
  private final Supplier<List<String>> inputs =
      repeatedOption("--input", "NAME=VALUE", "Give the workflow an input.", "-i");
  private final Supplier<Boolean> yolo = flag("Let agents do anything, without asking.", "--yolo");
  final Supplier<Boolean> json = jsonFlag();

  abstract Runs.Ending proceed(Runs runs, Node given, Context context);

  @Override
  int run(Context context) {
    Node given = given();
    return Interruption.during(() -> report(proceed(runs(context), given, context), context));
  }

  final Runs runs(Context context) {
    Path root = RunView.root(context.environment());
    return new Runs(
        context.environment(), root, new TerminalHost(context, root, json.get()), yolo.get());
  }

  final Node given() {
    Node given = Node.mapping();
    for (String pair : inputs.get()) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new UserError(
            "the input `" + pair + "` has no name", "write it as --input name=value");
      }
      given = given.with(pair.substring(0, equals).strip(), pair.substring(equals + 1).strip());
    }
    return given;
  }

  private int report(Runs.Ending ending, Context context) {
    RunView view = new RunView(ending.state(), false);
    if (json.get()) {
      context.console().json(view.summary());
    } else {
      view.printEnding(context.console(), yolo.get());
    }
    context.environment().out().flush();
    if (ending.interrupted()) {
      return ChildProcess.Interrupted.EXIT_CODE;
    }
    return List.of(RunStatus.COMPLETED, RunStatus.PAUSED).contains(ending.state().status())
        ? Main.DONE
        : Main.FAILED;
  }
}
