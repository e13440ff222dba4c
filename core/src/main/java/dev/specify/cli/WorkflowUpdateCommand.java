package dev.specify.cli;

import dev.specify.io.Text;
import dev.specify.ops.AddWorkflow;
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
import java.util.function.Supplier;

/** `workflow update` and `workflow step update`. */
final class WorkflowUpdateCommand extends UpdateAction {
  private final InstalledKind kind;
  private final Supplier<Optional<String>> id =
      optionalArgument("ID", "As `list` shows it; all, if none is given.");

  WorkflowUpdateCommand(InstalledKind kind) {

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
          subject(item),
          console,
          () -> offer(item, finder, console).ifPresent(it -> offers.put(item, it)));
    }
    if (!offers.isEmpty()
        && confirmed(context, "Update " + Text.count(offers.size(), kind.noun()) + "?")) {
      offers.forEach((item, offer) -> install(subject(item), offer, project, console));
    }
    return finish(kind.plural(), kind.noun(), console);
  }

  private Optional<WorkflowPackage> offer(
      InstalledItem item, WorkflowPackageFinder finder, Console console) {
    if (item.source().isEmpty()) {
      skipped(subject(item));
      console.note(
          "nothing records where the " + item.label() + " came from, so it is left as it is");
      return Optional.empty();
    }
    Optional<WorkflowPackage> offer = finder.update(item);
    if (offer.isEmpty()) {
      current(subject(item), console);
      return offer;
    }
    offered(subject(item));
    console.aside(item.id() + " " + item.version() + " -> " + offer.get().version());
    if (offer.get().source().isDownload()) {
      WorkflowView.disclose(offer.get(), console);
    }
    return offer;
  }

  private void install(
      Subject subject, WorkflowPackage offer, ProjectAccess project, Console console) {
    Step update = new AddWorkflow(offer, onEdit());
    attempt(
        subject, console, () -> install(subject, offer.version(), update, project, console, ""));
  }

  private static Subject subject(InstalledItem item) {
    return new Subject(item.id(), item.version(), item.label());
  }
}
