package dev.specify.cli;

import dev.specify.io.Disk;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.io.UserError;
import dev.specify.run.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify workflow status`. */
final class RunStatusCommand extends Action {
  private final Supplier<Optional<String>> id =
      optionalArgument("RUN", "A run's id; all runs, if none is given.");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Path root = ProjectRoot.require(context.environment());
    Disk disk = context.environment().disk();
    Console console = context.console();
    if (id.get().isEmpty()) {
      list(RunFolder.all(root, disk), console);
      return Main.DONE;
    }
    RunFolder folder = new RunFolder(root, disk, id.get().orElseThrow());
    RunView view = RunView.of(folder);
    if (json.get()) {
      console.json(view.details());
      return Main.DONE;
    }
    console.heading("Run " + folder.id() + " of " + view.state().workflow() + ": " + view.status());
    console.table(
        "  ",
        view.state().stepStatuses().entrySet().stream()
            .map(step -> List.of(step.getKey(), step.getValue()))
            .toList());
    view.state().error().ifPresent(console::line);
    view.state().gate().ifPresent(gate -> console.line(gate.message()));
    console.line("Its log and output are in " + folder.path() + "/");
    view.nextStep(false).ifPresent(console::hint);
    return Main.DONE;
  }

  private void list(List<RunFolder> folders, Console console) {
    List<RunView> runs = new ArrayList<>();
    for (RunFolder folder : folders) {
      try {
        runs.add(RunView.of(folder));
      } catch (UserError damaged) {
        console.warn(damaged.summary());
      }
    }
    runs.sort(Comparator.comparing(run -> run.state().updatedAt()));
    if (json.get()) {
      console.json(
          Node.mapping().with("runs", Node.list(runs.stream().map(RunView::brief).toList())));
    } else if (runs.isEmpty()) {
      console.line("No workflow has run yet. Start one with `specify workflow run`.");
    } else {
      console.table("", runs.stream().map(RunView::row).toList());
    }
  }
}
