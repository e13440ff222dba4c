package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.io.Workspace;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.WorkflowPackageFinder;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.WorkflowLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The commands of `specify workflow` that manage what is installed. */
final class WorkflowCommands {
  private WorkflowCommands() {}

  static Group addTo(Group group) {
    return addShared(group, InstalledKind.WORKFLOW)
        .add("enable", "Switch one on again.", () -> new WorkflowEnableCommand(true))
        .add(
            "disable",
            "Keep one from running, without removing it.",
            () -> new WorkflowEnableCommand(false))
        .add(
            "validate",
            "Report every fault in a workflow, without running it.",
            WorkflowValidateCommand::new)
        .add(
            "resolve",
            "Show a workflow's steps, and the layer that supplies each.",
            WorkflowResolveCommand::new)
        .add(
            "overlay",
            "Change an installed workflow's steps in a way that outlives updates.",
            OverlayCommands::group)
        .add(
            "step",
            "Add and manage custom step types.",
            () -> addShared(new Group(), InstalledKind.STEP_TYPE));
  }

  private static Group addShared(Group group, InstalledKind kind) {
    CatalogKind catalog = WorkflowPackageFinder.catalogKind(kind);
    return group
        .add(
            "add",
            "Install by id, or from a file, a folder, an archive or an address.",
            () -> new WorkflowAddCommand(kind))
        .add("remove", "Uninstall one.", () -> new WorkflowRemoveCommand(kind))
        .add(
            "list", "List the installed " + kind.noun() + "s.", () -> new WorkflowListCommand(kind))
        .add(
            "info",
            "Show one that is installed, or in a catalog.",
            () -> new WorkflowInfoCommand(kind))
        .add(
            "search",
            "Search the catalogs.",
            () -> new SearchCommand(catalog, project -> installedIds(project, kind)))
        .add(
            "update",
            "Update one or all, from where they came from.",
            () -> new WorkflowUpdateCommand(kind))
        .add(
            "catalog",
            "Choose the catalogs to search and install from.",
            () -> Commands.catalogs(catalog));
  }

  private static Set<String> installedIds(ProjectAccess project, InstalledKind kind) {
    return read(
        project,
        library ->
            library.registry(kind).all().stream()
                .map(InstalledItem::id)
                .collect(Collectors.toSet()));
  }

  /** Answers a question while no other command is changing the project. */
  static <T> T read(ProjectAccess project, Function<WorkflowLibrary, T> question) {
    Workspace workspace = new Workspace(project.root(), project.root(), List.of());
    return project.read(loaded -> question.apply(new WorkflowLibrary(workspace)));
  }

  static WorkflowPackageFinder finder(InstalledKind kind, Context context, Path project) {
    Console console = context.console();
    return new WorkflowPackageFinder(
        kind, context.environment(), project, console::warn, console::progress);
  }
}
