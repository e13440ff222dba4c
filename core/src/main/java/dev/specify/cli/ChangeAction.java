package dev.specify.cli;

import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import dev.specify.sync.OnEdit;
import java.util.function.Function;
import java.util.function.Supplier;

/** A command that changes a project, and so has `--dry-run`, `--force`, `--yes` and `--json`. */
abstract class ChangeAction extends Action {
  final Supplier<Boolean> dryRun = flag("Show what would change, and change nothing.", "--dry-run");
  final Supplier<Boolean> force;
  final Supplier<Boolean> yes = flag("Answer yes to any question.", "-y", "--yes");
  final Supplier<Boolean> json = jsonFlag();

  ChangeAction() {
    this("Do not stop for your edits");
  }

  /**
   * @param forceHelp what else --force does, as the start of a sentence
   */
  ChangeAction(String forceHelp) {
    force =
        flag(
            forceHelp + "; an edited file that is in the way is saved under .specify/backups/.",
            "--force");
  }

  final OnEdit onEdit() {
    return force.get() ? OnEdit.BACK_UP : OnEdit.STOP;
  }

  final boolean confirmed(Context context, String question) {
    return yes.get() || force.get() || dryRun.get() || new Questions(context).confirm(question);
  }

  /**
   * Whether a download may be installed, which --force does not settle. A person is always asked.
   *
   * @param unvouched no catalog lists it, so that a script is asked too
   */
  final boolean trusted(Context context, String download, boolean unvouched) {
    boolean ask = unvouched || context.environment().terminal();
    return !ask
        || yes.get()
        || dryRun.get()
        || new Questions(context).confirm("Install " + download + "?");
  }

  /**
   * Runs or previews a step, and reports it.
   *
   * @param summary what to say once it is done
   */
  final int apply(
      Context context, ProjectAccess project, Step step, Function<Outcome, String> summary) {
    report(context, outcome(project, step), summary);
    return Main.DONE;
  }

  /** Runs a step, or with --dry-run previews it. */
  final Outcome outcome(ProjectAccess project, Step step) {
    return dryRun.get() ? project.preview(step, onEdit()) : project.change(step, onEdit());
  }

  final void report(Context context, Outcome outcome, Function<Outcome, String> summary) {
    OutcomePrinter printer = new OutcomePrinter(context.console(), outcome);
    outcome.warnings().forEach(context.console()::warn);
    if (json.get()) {
      printer.json(dryRun.get());
    } else if (dryRun.get()) {
      printer.preview();
    } else {
      printer.done(summary.apply(outcome));
    }
    outcome.requireNoConflict();
  }
}
