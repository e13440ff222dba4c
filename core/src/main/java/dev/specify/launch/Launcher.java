package dev.specify.launch;

import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.ShellWords;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.project.Integration;
import dev.specify.project.ProjectStore;
import dev.specify.project.Setup;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Works out how to hand a prompt or a command to one of a project's agents. */
public final class Launcher {
  private final Environment environment;
  private final Path root;
  private final boolean yolo;

  /**
   * @param yolo whether agents get their flag that allows everything
   */
  public Launcher(Environment environment, Path root, boolean yolo) {
    this.environment = environment;
    this.root = root;
    this.yolo = yolo;
  }

  public boolean yolo() {
    return yolo;
  }

  /** The key of the project's default agent. */
  public Optional<String> defaultAgent() {
    return setup().integrations().stream().findFirst().map(Integration::key);
  }

  public Launch prompt(AgentOptions options, String prompt) {
    Agent agent = agent(options);
    return launch(agent, headless(agent), options, List.of(), prompt);
  }

  /**
   * @param command as in `speckit.plan`
   */
  public Launch command(AgentOptions options, String command, String arguments) {
    Agent agent = agent(options);
    Headless headless = headless(agent);
    requireCommand(agent, command);
    String typed = (agent.invocation(command) + " " + arguments).strip();
    if (headless.byName().isEmpty()) {
      return launch(agent, headless, options, List.of(), typed);
    }
    List<String> named = List.of(headless.byName(), agent.nameOf(command));
    boolean needsText = arguments.isBlank() && headless.line().contains(Headless.TEXT);
    return launch(
        agent,
        headless,
        options,
        named,
        needsText ? typed : agent.expansion().defuseArguments(arguments));
  }

  /** An agent passes an unknown command to its model as plain text, and then exits with 0. */
  private void requireCommand(Agent agent, String command) {
    boolean installed = setup().find(agent.key()).isPresent();
    Predicate<String> exists =
        path ->
            Files.isRegularFile(agent.livesInHome() ? environment.path(path) : root.resolve(path));
    if (!installed
        || !SafePath.isSafe(command)
        || agent.pathsEver(command).stream().noneMatch(exists)) {
      throw new UserError(
          agent.key() + " has no command `" + command + "` in this project",
          installed
              ? "add the extension that provides it, or run `specify sync`"
              : "run `specify integration install " + agent.key() + "`, or name another agent");
    }
  }

  private Launch launch(
      Agent agent, Headless headless, AgentOptions options, List<String> named, String text) {
    List<String> flags = new ArrayList<>(named);
    flags.addAll(
        yolo && !headless.yolo().isEmpty()
            ? headless.yolo()
            : Permissions.careful(headless, environment, root));
    flags.addAll(ShellWords.split(environment.variable(variable(agent, "EXTRA_ARGS")).orElse("")));
    String model = options.model();
    if (model != null && !headless.modelFlag().isEmpty()) {
      flags.addAll(List.of(headless.modelFlag(), notAFlag(model)));
    }
    List<String> line = new ArrayList<>(List.of(program(agent, headless).toString()));
    for (String word : headless.line().subList(1, headless.line().size())) {
      switch (word) {
        case Headless.FLAGS -> line.addAll(flags);
        case Headless.TEXT -> line.add(notAFlag(text));
        default -> line.add(word);
      }
    }
    boolean inLine = headless.line().contains(Headless.TEXT);
    String untrusted = (inLine ? text : "") + Objects.toString(model, "");
    if (line.get(0).matches("(?i).*\\.(cmd|bat)") && !untrusted.matches("[^\"%&|<>^!\\r\\n]*")) {
      throw new UserError(
          "cannot pass this text to `" + line.get(0) + "`",
          "Windows would read parts of it as commands",
          "set " + variable(agent, "EXECUTABLE") + " to the agent's own .exe");
    }
    return new Launch(agent.key(), line, inLine ? "" : text, new ChildProcess(environment, root));
  }

  private static String notAFlag(String text) {
    return text.startsWith("-") ? " " + text : text;
  }

  private Agent agent(AgentOptions options) {
    String key =
        Optional.ofNullable(options.agent())
            .filter(named -> !named.equals("auto"))
            .or(this::defaultAgent)
            .orElseThrow(
                () ->
                    new UserError(
                        "no agent is named, and the project has none",
                        "add one, as with `specify integration install claude`"));
    Setup setup = setup();
    Agent usual =
        Agents.layoutsOf(key, setup).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new UserError(
                        "there is no agent `" + key + "`",
                        Suggestion.among(key, Agents.all().stream().map(Agent::key).toList())
                            + "`specify integration list` shows them all"));
    return setup.find(usual.key()).flatMap(Agents::of).orElse(usual);
  }

  private Headless headless(Agent agent) {
    Headless headless =
        setup()
            .definition(agent.key())
            .map(Headless::definedIn)
            .orElseGet(() -> Headless.of(agent))
            .orElseThrow(
                () ->
                    new UserError(
                        agent.name() + " cannot be started without a person at it",
                        "choose an agent with a command line, such as claude, codex or gemini"));
    if (headless.needsYolo() && !yolo) {
      throw new UserError(
          agent.name() + " works unattended only when it is allowed everything",
          "add --yolo if you accept that, or choose another agent");
    }
    return headless;
  }

  private Path program(Agent agent, Headless headless) {
    String variable = variable(agent, "EXECUTABLE");
    List<String> names = new ArrayList<>(List.of(headless.line().get(0)));
    names.addAll(agent.programs());
    List<String> candidates = environment.variable(variable).map(List::of).orElse(names);
    return candidates.stream()
        .flatMap(name -> environment.programOrFile(name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new UserError(
                    "the program `" + candidates.get(0) + "` was not found",
                    "install " + agent.name() + ", or set " + variable + " to its path"));
  }

  private static String variable(Agent agent, String suffix) {
    return "SPECKIT_INTEGRATION_"
        + agent.key().toUpperCase(Locale.ROOT).replace('-', '_')
        + "_"
        + suffix;
  }

  /** Read anew each time: a workflow's `init` step may have made the project meanwhile. */
  private Setup setup() {
    return new ProjectStore(new Workspace(root)).loadSetup();
  }
}
