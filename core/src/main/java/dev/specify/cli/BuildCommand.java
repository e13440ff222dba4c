package dev.specify.cli;

import dev.specify.build.Build;
import dev.specify.build.BuildOptions;
import dev.specify.build.BuildPreview;
import dev.specify.build.BuildReport;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.launch.AgentOptions;
import dev.specify.specs.Feature;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify build`. */
final class BuildCommand extends TaskAction {
  private static final int MOST_JOBS = 64;

  private final Supplier<Optional<String>> name = featureArgument("the active one");
  private final Supplier<Boolean> once = flag("Do one task, then stop.", "--once");
  private final Supplier<Optional<String>> maxTasks =
      option("--max-tasks", "N", "Stop after so many tasks.");
  private final Supplier<Optional<String>> retries =
      option("--retries", "N", "How often a task that fails is tried again (default 2).");
  private final Supplier<Boolean> commit = flag("Make one commit for each task.", "--commit");
  private final Supplier<Boolean> review =
      flag("Have a second agent approve each task.", "--review");
  private final Supplier<Optional<String>> jobs =
      option(
          "--jobs",
          "N",
          "Run so many tasks at once, in git worktrees; above 1 it implies --commit.");
  private final Supplier<Optional<String>> integration =
      option("--integration", "AGENT", "The agent (default: the project's).");
  private final Supplier<Optional<String>> model =
      option("--model", "MODEL", "The model (default: the agent's own).");
  private final Supplier<Boolean> yolo = flag("Let the agent run any command.", "--yolo");
  private final Supplier<Optional<String>> timeout =
      option("--timeout", "TIME", "For each call of an agent, as in 90s or 30m (default 1h).");
  private final Supplier<Boolean> dryRun =
      flag("Show the order, prompts and commands, and run nothing.", "--dry-run");

  @Override
  int run(Context context) {
    BuildOptions options = options();
    Path root = ProjectRoot.require(context.environment());
    Feature.Place place = feature(library(context), name.get(), context);
    BuildPrinter printer = new BuildPrinter(context.console(), place, json.get());
    if (dryRun.get()) {
      printer.preview(BuildPreview.of(context.environment(), root, place, options), options);
      return Main.DONE;
    }
    BuildReport report = new Build(context.environment(), root, place, options, printer).run();
    printer.report(report);
    return report.problems().isEmpty() ? Main.DONE : Main.FAILED;
  }

  private BuildOptions options() {
    if (once.get() && maxTasks.get().isPresent()) {
      throw usageError("--once and --max-tasks cannot both be given");
    }
    return new BuildOptions(
        new AgentOptions(integration.get().orElse(null), model.get().orElse(null)),
        yolo.get(),
        duration("--timeout", timeout.get().orElse("1h")),
        number("--retries", retries, 0, 100).orElse(2),
        number("--max-tasks", maxTasks, 1, 1_000_000).orElse(once.get() ? 1 : Integer.MAX_VALUE),
        commit.get(),
        review.get(),
        number("--jobs", jobs, 1, MOST_JOBS).orElse(1));
  }

  private Optional<Integer> number(
      String option, Supplier<Optional<String>> text, int least, int most) {
    Optional<Integer> number = text.get().map(it -> Node.of(it).integerOr(-1));
    if (number.filter(it -> it < least || it > most).isPresent()) {
      throw usageError(option + " must be a whole number from " + least + " to " + most);
    }
    return number;
  }
}
