package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.cli.IntegrationCommand.Verb;
import dev.specify.packages.PackageKind;

/** The tree of commands. */
final class Commands {
  private Commands() {}

  static Group root() {
    return new Group()
        .describedAs("Spec-driven development with AI coding agents. Start with `specify init`.")
        .add("init", "Set up a project for one or more agents.", InitCommand::new)
        .add("status", "Show where each feature stands, and what to do next.", StatusCommand::new)
        .add("lint", "Check specs, plans and tasks for mistakes.", LintCommand::new)
        .add("trace", "Follow requirements to their tasks, files and evidence.", TraceCommand::new)
        .add("board", "Write every feature's state as one HTML page.", BoardCommand::new)
        .add("extension", "Add and manage extensions: new commands and hooks.", Commands::extension)
        .add(
            "preset",
            "Add and manage presets: changes to commands, templates and scripts.",
            Commands::preset)
        .add(
            "hook",
            "List and switch the commands that run before and after others.",
            Commands::hook)
        .add("task", "Find, claim and finish a feature's tasks.", TaskCommands::group)
        .add("build", "Have an agent do each task, and check its work.", BuildCommand::new)
        .add(
            "workflow",
            "Run, resume and manage workflows: steps that run unattended.",
            Commands::workflow)
        .add("bundle", "Install a set of packages and workflows as one.", BundleCommands::group)
        .add(
            "sync",
            "Bring the generated files in line with the project's sources.",
            SyncCommand::new)
        .add("integration", "Add, choose and remove the project's agents.", Commands::integration)
        .add(
            "upgrade",
            "Bring the project to this version; adopt one of Spec Kit's.",
            UpgradeCommand::new)
        .add(
            "outdated",
            "List the packages that have a newer copy where they came from.",
            OutdatedCommand::new)
        .add(
            "script",
            "Run one of the project scripts, with no need for a shell.",
            ScriptCommand::new)
        .add("event", "Run the handlers of agents' own events.", EventRunCommand::group)
        .add("doctor", "Find what is wrong with the project, and mend it.", DoctorCommand::new)
        .add("self", "Show how specify was installed, and how to update it.", Commands::self)
        .add("catalog", "Publish your own extensions and presets.", Commands::catalog)
        .add("search", "Search the specs, plans and project memory.", SpecSearchCommand::new)
        .add("mcp", "Serve specs and tasks to agents over MCP.", () -> new McpCommand())
        .add(
            "check",
            "Show which agents and tools are installed on this machine.",
            CheckCommand::new)
        .add(
            "completion",
            "Print a script that makes Tab complete these commands.",
            CompletionCommand::new)
        .add("version", "Show the version and the platform.", VersionCommand::new);
  }

  private static Group extension() {
    return packages(PackageKind.EXTENSION)
        .add(
            "config",
            "Print an extension's settings, with every layer merged.",
            ConfigCommand::new);
  }

  private static Group preset() {
    return packages(PackageKind.PRESET)
        .add(
            "resolve", "Show where a template, command or script comes from.", ResolveCommand::new);
  }

  private static Group packages(PackageKind kind) {
    return new Group()
        .add(
            "add",
            "Install by id, or from a folder, an archive or an address.",
            () -> new AddCommand(kind))
        .add(
            "remove",
            "Uninstall, and take its text out of every agent.",
            () -> new RemoveCommand(kind))
        .add("list", "List the installed " + kind.plural() + ".", () -> new ListCommand(kind))
        .add("info", "Show what one provides.", () -> new InfoCommand(kind))
        .add(
            "search",
            "Search the catalogs.",
            () ->
                new SearchCommand(
                    CatalogKind.of(kind),
                    project -> project.read(it -> it.shelf(kind).installed().keySet())))
        .add(
            "update",
            "Update one or all, from where they came from.",
            () -> new UpdateCommand(kind))
        .add(
            "rollback",
            "Go back to the version before the last update.",
            () -> new RollbackCommand(kind))
        .add(
            "catalog",
            "Choose the catalogs to search and install from.",
            () -> catalogs(CatalogKind.of(kind)))
        .add("enable", "Switch one on again.", () -> new EnableCommand(kind, true))
        .add(
            "disable",
            "Switch one off, keeping its files and settings.",
            () -> new EnableCommand(kind, false))
        .add(
            "set-priority",
            "Move one in the stack; the smallest number wins.",
            () -> new PriorityCommand(kind))
        .add("new", "Start your own from a working example.", () -> new NewCommand(kind))
        .add(
            "validate",
            "Report every fault in a package's folder.",
            () -> new ValidateCommand(kind))
        .add(
            "test",
            "Install a folder for every agent in a scratch project, and check the result.",
            () -> new TestCommand(kind))
        .add("pack", "Make a reproducible ZIP of a folder.", () -> new PackCommand(kind));
  }

  private static Group catalog() {
    return new Group()
        .add(
            "build",
            "Turn a folder of packages into a catalog for any static web server.",
            CatalogBuildCommand::new);
  }

  static Group catalogs(CatalogKind kind) {
    return new Group()
        .add("list", "List the catalogs in use, highest first.", () -> new CatalogListCommand(kind))
        .add("add", "Add a catalog to the project.", () -> new CatalogAddCommand(kind))
        .add("remove", "Take a catalog out of the project.", () -> new CatalogRemoveCommand(kind));
  }

  private static Group integration() {
    return new Group()
        .add(
            "list",
            "List the agents, and which are installed.",
            () -> new IntegrationListCommand(IntegrationListCommand.Verb.LIST))
        .add(
            "search",
            "Search the agents and their catalogs.",
            () -> new IntegrationListCommand(IntegrationListCommand.Verb.SEARCH))
        .add(
            "info",
            "Show where an agent's commands go.",
            () -> new IntegrationListCommand(IntegrationListCommand.Verb.INFO))
        .add(
            "install",
            "Add an agent, with every package.",
            () -> new IntegrationCommand(Verb.INSTALL))
        .add("use", "Make an installed agent the default.", () -> new IntegrationCommand(Verb.USE))
        .add(
            "switch",
            "Put another agent in the default one's place.",
            () -> new IntegrationCommand(Verb.SWITCH))
        .add("uninstall", "Remove an agent's files.", () -> new IntegrationCommand(Verb.UNINSTALL))
        .add(
            "upgrade",
            "Write an agent's files again, or change its layout.",
            () -> new IntegrationCommand(Verb.UPGRADE))
        .add(
            "scaffold",
            "Start the definition of an agent of your own.",
            IntegrationScaffoldCommand::new)
        .add(
            "catalog",
            "Choose the catalogs of agents to search.",
            () -> catalogs(CatalogKind.INTEGRATION))
        .add(
            "status",
            "Check the agents' files against their ledgers.",
            IntegrationStatusCommand::new);
  }

  private static Group self() {
    return new Group()
        .add("check", "Show how this copy was installed.", SelfCommand.Check::new)
        .add("upgrade", "Print the commands that update this copy.", SelfCommand.Upgrade::new);
  }

  private static Group hook() {
    return new Group()
        .add("list", "List hooks in the order in which they run.", HookListCommand::new)
        .add("enable", "Switch hooks on.", () -> new HookEnableCommand(true))
        .add("disable", "Switch hooks off.", () -> new HookEnableCommand(false))
        .add(
            "check",
            "Exit with 0 if a hook should run now, and with 1 if not.",
            HookCheckCommand::new);
  }

  private static Group workflow() {
    return WorkflowCommands.addTo(
        new Group()
            .add("run", "Run a workflow by its id, or from a file.", RunCommand::new)
            .add(
                "resume",
                "Go on with a run that is paused, has failed or was killed.",
                ResumeCommand::new)
            .add("status", "Show the runs, or the steps of one.", RunStatusCommand::new));
  }
}
