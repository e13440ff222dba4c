package dev.specify.cli;

import dev.specify.ops.FrozenSync;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import dev.specify.sync.OnEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** `specify sync`. */
final class SyncCommand extends ChangeAction {
  private final Supplier<Boolean> check =
      flag("Change nothing; list the files that differ, and exit with 1 if any do.", "--check");

  private final Supplier<Boolean> frozen =
      flag(
          "Restore missing packages as specify.lock has them; fail if any differs from it.",
          "--frozen");

  SyncCommand() {
    super("Go back to the generated text everywhere");
  }

  @Override
  int run(Context context) {
    ProjectAccess project = context.project();
    Step sync =
        frozen.get()
            ? FrozenSync.prepare(project, kind -> context.finder(kind, project.root()))
            : Step.SYNC;
    if (check.get()) {
      return check(project.preview(sync, OnEdit.STOP), context.console());
    }
    OnEdit onEdit = force.get() ? OnEdit.RESET : OnEdit.STOP;
    report(
        context,
        dryRun.get() ? project.preview(sync, onEdit) : project.change(sync, onEdit),
        SyncCommand::summary);
    return Main.DONE;
  }

  private static String summary(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    outcome
        .files()
        .forEach(
            (path, effect) ->
                lines.add((effect.writes() ? effect.word() + "d " : "kept your edit of ") + path));
    return lines.isEmpty() ? "Everything is up to date." : String.join("\n", lines);
  }

  private int check(Outcome outcome, Console console) {
    outcome.warnings().forEach(console::warn);
    if (json.get()) {
      new OutcomePrinter(console, outcome).json(true);
    } else if (outcome.files().isEmpty()) {
      console.line("Everything is up to date.");
    } else {
      console.table(
          "",
          outcome.files().entrySet().stream()
              .map(it -> List.of(state(it.getValue()), it.getKey()))
              .toList());
    }
    if (outcome.changesAnything()) {
      console.hint("run `specify sync` and commit the result");
    }
    if (!outcome.files().values().stream().allMatch(Outcome.Effect::writes)) {
      console.hint(
          "move your edits to .specify/templates/overrides/, then run `specify sync --force`");
    }
    return outcome.files().isEmpty() ? Main.DONE : Main.FAILED;
  }

  private static String state(Outcome.Effect effect) {
    return switch (effect) {
      case CREATE -> "missing";
      case UPDATE, MERGE -> "outdated";
      case DELETE -> "left over";
      case KEEP, CONFLICT -> "edited";
    };
  }
}
