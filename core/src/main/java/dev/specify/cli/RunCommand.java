package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.run.Runs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** `specify workflow run`. */
final class RunCommand extends RunAction {
  private final Supplier<String> source =
      argument("WORKFLOW", "An installed workflow's id, or a YAML file.");

  @Override
  Runs.Ending proceed(Runs runs, Node given, Context context) {
    String named = source.get();
    if (named.matches("[a-z0-9-]+")) {
      ProjectRoot.require(context.environment());
      return runs.start(named, given);
    }
    Path file = context.environment().path(named);
    return runs.start(Files.isDirectory(file) ? file.resolve("workflow.yml") : file, named, given);
  }
}
