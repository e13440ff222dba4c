package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import java.util.Map;
import java.util.TreeMap;

/** What every `update` shares: each item is a transaction of its own, and a row of the report. */
abstract class UpdateAction extends ChangeAction {
  /**
   * An installed item, before its update.
   *
   * @param label as in messages: its kind and its id
   */
  record Subject(String id, String version, String label) {}

  private final Map<String, Node> rows = new TreeMap<>();
  private boolean failed;

  UpdateAction() {
    super("Do not ask");
  }

  /** One failure must not hold up the others. */
  final void attempt(Subject subject, Console console, Runnable work) {
    try {
      work.run();
    } catch (UserError failure) {
      failed = true;
      rows.put(subject.id(), row(subject, "failed").with("error", failure.summary()));
      console.error(failure.causing("the " + subject.label() + " was not updated"));
    }
  }

  final void skipped(Subject subject) {
    rows.put(subject.id(), row(subject, "skipped"));
  }

  final void current(Subject subject, Console console) {
    rows.put(subject.id(), row(subject, "current"));
    if (!json.get()) {
      console.line(subject.id() + " " + subject.version() + " is up to date");
    }
  }

  /** An offer counts as declined until it is installed. */
  final void offered(Subject subject) {
    rows.put(subject.id(), row(subject, "declined"));
  }

  /**
   * @param remark ends the line that says that it is done
   */
  final void install(
      Subject subject,
      String version,
      Step update,
      ProjectAccess project,
      Console console,
      String remark) {
    Outcome outcome = outcome(project, update);
    OutcomePrinter printer = new OutcomePrinter(console, outcome);
    outcome.warnings().forEach(console::warn);
    rows.put(
        subject.id(),
        row(subject, "updated").with("new_version", version).with("files", printer.files()));
    if (!json.get() && dryRun.get()) {
      printer.preview();
    } else if (!json.get()) {
      printer.done("Updated " + subject.id() + " to " + version + remark);
    }
    outcome.requireNoConflict();
  }

  /**
   * Ends the report, and returns the exit code.
   *
   * @param key of the rows in JSON
   */
  final int finish(String key, String noun, Console console) {
    if (json.get()) {
      console.json(
          Node.mapping().with("dry_run", dryRun.get()).with(key, Node.list(rows.values())));
    } else if (rows.isEmpty()) {
      console.line("No " + noun + "s are installed.");
    }
    return failed ? Main.FAILED : Main.DONE;
  }

  private static Node row(Subject subject, String status) {
    return Node.mapping()
        .with("id", subject.id())
        .with("version", subject.version())
        .with("status", status);
  }
}
