package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.run.Runs;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify workflow resume`. */
final class ResumeCommand extends RunAction {
  private final Supplier<String> id =
      argument("RUN", "The run's id; `specify workflow status` lists them.");
  private final Supplier<Optional<String>> choice =
      option("--choice", "OPTION", "Answer the gate that the run waits at.");

  @Override
  Runs.Ending proceed(Runs runs, Node given, Context context) {
    return runs.resume(id.get(), given, choice.get());
  }
}
