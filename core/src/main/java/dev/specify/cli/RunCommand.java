package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.run.Definition;
import dev.specify.run.Runs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** `specify workflow run`. */
final class RunCommand extends RunAction {
  private final Supplier<String> source =
      argument("WORKFLOW", "An installed workflow's id, or a YAML file.");
  private final Supplier<Boolean> dryRun =
      flag("Show the inputs, steps and agents, and run nothing.", "--dry-run");

  @Override
  int run(Context context) {
    if (!dryRun.get()) {
      return super.run(context);
    }
    RunPreviewView view = new RunPreviewView(runs(context).preview(definition(context), given()));
    if (json.get()) {
      context.console().json(view.toJson());
    } else {
      view.print(context.console());
    }
    return Main.DONE;
  }

  @Override
  Runs.Ending proceed(Runs runs, Node given, Context context) {
    return runs.start(definition(context), given);
  }

  private Definition definition(Context context) {
    String named = source.get();
    if (named.matches("[a-z0-9-]+")) {
      return Definition.installedIn(ProjectRoot.require(context.environment()), named);
    }
    Path file = context.environment().path(named);
    return Definition.inFile(Files.isDirectory(file) ? file.resolve("workflow.yml") : file, named);
  }
}
