package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import dev.specify.ops.WorkflowPackage;
import dev.specify.ops.WorkflowPackageFinder;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.WorkflowRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** `workflow update` and `workflow step update`. Each is a transaction of its own. */
final class WorkflowUpdateCommand extends ChangeAction {
  private final InstalledKind kind;
  private final Supplier<Optional<String>> id =
      optionalArgument("ID", "As `list` shows it; all, if none is given.");
  private final Map<String, Node> report = new TreeMap<>();
  private boolean failed;

  WorkflowUpdateCommand(InstalledKind kind) {
    super("Do not ask");
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    ProjectAccess project = context.project();
    Console console = context.console();
    List<InstalledItem> items =
        WorkflowCommands.read(
            project,
            library -> {
              WorkflowRegistry registry = library.registry(kind);
              return id.get().map(it -> List.of(registry.require(it))).orElseGet(registry::all);
            });
    WorkflowPackageFinder finder = WorkflowCommands.finder(kind, context, project.root());
    Map<InstalledItem, WorkflowPackage> offers = new LinkedHashMap<>();
    for (InstalledItem item : items) {
      attempt(
          item, console, () -> offer(item, finder, console).ifPresent(it -> offers.put(item, it)));
    }
    if (!offers.isEmpty()
        && confirmed(context, "Update " + Console.count(offers.size(), kind.noun()) + "?")) {
      offers.forEach(
          (item, offer) -> attempt(item, console, () -> install(item, offer, project, context)));
    }
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("dry_run", dryRun.get())
              .with(kind.plural(), Node.list(report.values())));
    } else if (items.isEmpty()) {
      console.line("No " + kind.noun() + "s are installed.");
    }
    return failed ? Main.FAILED : Main.DONE;
  }

  private Optional<WorkflowPackage> offer(
      InstalledItem item, WorkflowPackageFinder finder, Console console) {
    if (item.source().isEmpty()) {
      report.put(item.id(), row(item, "skipped"));
      console.note(
          "nothing records where the " + item.label() + " came from, so it is left as it is");
      return Optional.empty();
    }
    Optional<WorkflowPackage> offer = finder.update(item);
    report.put(item.id(), row(item, offer.isPresent() ? "declined" : "current"));
    if (offer.isPresent()) {
      console.aside(item.id() + " " + item.version() + " -> " + offer.get().version());
      offer
          .filter(it -> it.source().isDownload())
          .ifPresent(it -> WorkflowView.disclose(it, console));
    } else if (!json.get()) {
      console.line(item.id() + " " + item.version() + " is up to date");
    }
    return offer;
  }

  private void install(
      InstalledItem item, WorkflowPackage offer, ProjectAccess project, Context context) {
    Console console = context.console();
    Step update = WorkflowCommands.install(offer, onEdit());
    Outcome outcome =
        dryRun.get() ? project.preview(update, onEdit()) : project.change(update, onEdit());
    Node files = new OutcomePrinter(console, outcome).files();
    report.put(
        item.id(), row(item, "updated").with("new_version", offer.version()).with("files", files));
    if (json.get()) {
      outcome.warnings().forEach(console::warn);
      outcome.requireNoConflict();
    } else {
      report(context, outcome, done -> "Updated " + item.id() + " to " + offer.version());
    }
  }

  /** One failure must not hold up the others. */
  private void attempt(InstalledItem item, Console console, Runnable work) {
    try {
      work.run();
    } catch (UserError failure) {
      failed = true;
      report.put(item.id(), row(item, "failed").with("error", failure.summary()));
      console.error(failure.causing("the " + item.label() + " was not updated"));
    }
  }

  private static Node row(InstalledItem item, String status) {
    return Node.mapping()
        .with("id", item.id())
        .with("version", item.version())
        .with("status", status);
  }
}
