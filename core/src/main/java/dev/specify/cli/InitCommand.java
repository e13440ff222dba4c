package dev.specify.cli;

import dev.specify.http.Urls;
import dev.specify.io.Environment;
import dev.specify.io.Git;
import dev.specify.io.UserError;
import dev.specify.ops.AgentChoice;
import dev.specify.ops.Candidate;
import dev.specify.ops.Init;
import dev.specify.ops.IntegrationOptions;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectCreation;
import dev.specify.ops.Step;
import dev.specify.packages.PackageKind;
import dev.specify.project.Integration;
import dev.specify.project.Layout;
import dev.specify.project.ScriptType;
import dev.specify.render.Agents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify init`. */
final class InitCommand extends ChangeAction {
  private static final String USUAL_AGENT = "copilot";

  private final Supplier<Optional<String>> name =
      optionalArgument("NAME", "The project's new folder, or `.` for this one.");
  private final Supplier<Boolean> here = flag("Use the working directory.", "--here");
  private final Supplier<List<String>> ai =
      repeatedOption(
          "--ai",
          "AGENTS",
          "Agents, with commas between them; `specify check` lists them. Also starts a git repository.");
  private final Supplier<List<String>> integration =
      repeatedOption(
          "--integration",
          "AGENTS",
          "Like --ai, but gives skills where an agent has a choice, and starts no repository.");
  private final Supplier<Boolean> skills =
      flag("Write skills (/speckit-plan), not commands (/speckit.plan).", "--ai-skills");
  private final Supplier<Optional<String>> commandsFolder =
      option("--ai-commands-dir", "DIR", "Where the `generic` agent's commands go.");
  private final Supplier<Optional<String>> agentOptions =
      option("--integration-options", "TEXT", "Options for the agent, such as \"--commands\".");
  private final Supplier<Optional<String>> script =
      option(
          "--script",
          "sh|ps|py",
          "The language of the scripts that agents run (default sh; on Windows, ps).");
  private final Supplier<List<String>> presets =
      repeatedOption("--preset", "PRESET", "Also add this preset: an id, a path or an address.");
  private final Supplier<List<String>> extensions =
      repeatedOption(
          "--extension", "EXTENSION", "Also add this extension: an id, a path or an address.");
  private final Supplier<Boolean> ignoreVersion =
      flag("Add packages even if they ask for another version of specify.", "--ignore-version");
  private final Supplier<Boolean> trustAddresses =
      flag("Do not ask about an --extension that is an address.", "--trust-extension-urls");
  private final Supplier<Boolean> noGit = flag("Start no git repository.", "--no-git");
  private final Supplier<Boolean> ignoreTools =
      flag("Do not look for the agents' programs.", "--ignore-agent-tools");
  private final Supplier<Boolean> nonInteractive =
      flag("Ask nothing, even on a terminal.", "--non-interactive");

  InitCommand() {
    super("Use a folder that exists or is not empty");
    hiddenFlag("--skip-tls");
    hiddenOption("--github-token");
  }

  @Override
  int run(Context context) {
    Environment environment = context.environment();
    boolean inPlace = isInPlace();
    Path root = environment.path(inPlace ? "." : name.get().orElseThrow());
    List<AgentChoice> agents = namedAgents();
    Optional<ScriptType> scriptType = script.get().map(ScriptType::require);
    IntegrationOptions options = IntegrationOptions.parse(agentOptions.get().orElse(""));
    options = commandsFolder.get().map(options::withCommandsFolder).orElse(options);
    List<Candidate> packages = packages(context, root);
    if (!mayUse(root, inPlace, context)) {
      return Main.DONE;
    }

    ProjectCreation creation = new ProjectCreation(root, environment, context.console()::note);
    boolean ask = mayAsk(context);
    List<Integration> present = agents.isEmpty() || ask ? creation.presentAgents() : List.of();
    if (agents.isEmpty()) {
      agents =
          choices(
              present.isEmpty() ? chooseAgents(context, ask) : knownKeys(present), Layout.SKILLS);
    }
    if (scriptType.isEmpty() && ask && present.isEmpty()) {
      scriptType = Optional.of(chooseScript(context));
    }
    Step init =
        new Init(agents, options, scriptType.orElse(null), inPlace, packages, ignoreVersion.get());
    Outcome outcome =
        dryRun.get() ? creation.preview(init, onEdit()) : creation.create(init, onEdit());
    if (!dryRun.get()) {
      startRepository(root, context);
    }
    Welcome welcome = new Welcome(context, outcome);
    welcome.warnAboutAgents(!ignoreTools.get(), skills.get());
    report(context, outcome, done -> welcome.summary(root));
    if (!dryRun.get() && !json.get()) {
      welcome.printNextSteps(name.get().filter(it -> !inPlace));
    }
    return Main.DONE;
  }

  private boolean isInPlace() {
    Optional<String> folder = name.get().filter(it -> !it.equals("."));
    boolean inPlace = here.get() || name.get().isPresent() != folder.isPresent();
    if (inPlace == folder.isPresent() || folder.filter(String::isBlank).isPresent()) {
      throw new UserError(
          inPlace ? "both a project name and --here were given" : "no project name was given",
          "use `specify init NAME` for a new folder, or `specify init --here` for this one");
    }
    return inPlace;
  }

  private boolean mayUse(Path root, boolean inPlace, Context context) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new UserError("`" + root + "` is a file", "choose another name");
    }
    if (!Files.exists(root) || force.get() || yes.get() || dryRun.get()) {
      return true;
    }
    if (!inPlace) {
      throw new UserError(
          "the folder `" + root + "` exists already",
          "add --force to set up the project in it; your files there are kept");
    }
    String[] entries = root.toFile().list();
    if (entries == null || entries.length == 0) {
      return true;
    }
    String question = "This folder is not empty. Add specify's files to it, keeping yours?";
    if (nonInteractive.get()) {
      throw Questions.unanswered(question);
    }
    return confirmed(context, question);
  }

  private List<AgentChoice> namedAgents() {
    List<AgentChoice> agents = new ArrayList<>(choices(ai.get(), Layout.COMMANDS));
    agents.addAll(choices(integration.get(), Layout.SKILLS));
    return agents;
  }

  private List<AgentChoice> choices(List<String> lists, Layout preferred) {
    List<AgentChoice> choices = new ArrayList<>();
    for (String list : lists) {
      for (String word : list.split(",")) {
        String key = word.strip().toLowerCase(Locale.ROOT);
        choices.add(new AgentChoice(key, skills.get() ? Layout.SKILLS : preferred, skills.get()));
      }
    }
    return choices;
  }

  private static List<String> knownKeys(List<Integration> present) {
    List<String> keys =
        present.stream().filter(it -> Agents.of(it).isPresent()).map(Integration::key).toList();
    return keys.isEmpty() ? List.of(USUAL_AGENT) : keys;
  }

  static List<String> chooseAgents(Context context, boolean ask) {
    String usual =
        context.environment().variable("SPECKIT_INTEGRATION_DEFAULT").orElse(USUAL_AGENT);
    if (Agents.layoutsOf(usual).isEmpty()) {
      context.console().warn("SPECKIT_INTEGRATION_DEFAULT names the unknown agent `" + usual + "`");
      usual = USUAL_AGENT;
    }
    if (!ask) {
      context
          .console()
          .note(
              "no agent was named, so this is for "
                  + usual
                  + "; choose with --ai or --integration");
      return List.of(usual);
    }
    Map<String, String> menu = new LinkedHashMap<>();
    Agents.all().forEach(agent -> menu.put(agent.key(), agent.name()));
    return new Questions(context)
        .choose("Which coding agent do you use?", menu, Agents.layoutsOf(usual).get(0).key(), true);
  }

  private static ScriptType chooseScript(Context context) {
    Map<String, String> menu = new LinkedHashMap<>();
    Arrays.stream(ScriptType.values()).forEach(type -> menu.put(type.word(), type.folder()));
    String usual = ScriptType.usual().word();
    return ScriptType.require(
        new Questions(context)
            .choose("Which kind of script should it run?", menu, usual, false)
            .get(0));
  }

  private List<Candidate> packages(Context context, Path root) {
    List<Candidate> packages = new ArrayList<>();
    for (PackageKind kind : PackageKind.values()) {
      for (String typed : (kind == PackageKind.EXTENSION ? extensions : presets).get()) {
        boolean trusted =
            kind == PackageKind.PRESET || !Urls.isWeb(typed) || trustAddresses.get() || yes.get();
        if (!trusted && !mayAsk(context)) {
          context
              .console()
              .warn(
                  "skipped " + Urls.redacted(typed) + "; --trust-extension-urls would install it");
          continue;
        }
        Candidate candidate = context.finder(kind, root).find(typed);
        new DisclosurePrinter(context.console()).beforeInstalling(candidate, Optional.empty());
        if (trusted
            || new Questions(context).confirm("Install `" + candidate.manifest().id() + "`?")) {
          packages.add(candidate);
        }
      }
    }
    return packages;
  }

  private boolean mayAsk(Context context) {
    return context.environment().terminal() && !nonInteractive.get() && !yes.get();
  }

  private void startRepository(Path root, Context context) {
    boolean wanted = !ai.get().isEmpty() && !noGit.get() && !Git.covers(root);
    if (wanted && Git.run(context.environment(), root, "init", "--quiet").isEmpty()) {
      context
          .console()
          .warn("no git repository was started, because `git init` is missing or failed");
    }
  }
}
