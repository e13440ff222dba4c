package dev.specify.scripts;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a project script by name. */
public final class Scripts {
  /** Names the active feature's folder outright. */
  public static final String FEATURE_VARIABLE = Feature.FOLDER_VARIABLE;

  /** The names that {@link #run} takes. */
  public static final List<String> NAMES =
      List.of(
          "check-prerequisites",
          "create-new-feature",
          "setup-plan",
          "setup-tasks",
          "resolve-template",
          "update-agent-context",
          "common");

  private Scripts() {}

  /**
   * Prints the script's output to the environment's streams.
   *
   * @param args flags in the spelling of either bash or PowerShell
   * @param agents every agent, by its key and by any alias
   * @return the exit status
   */
  public static int run(
      String name,
      List<String> args,
      Shell shell,
      Environment env,
      Map<String, AgentFacts> agents) {
    if (name.equals("common")) {
      return new CommonFunctions(env, agents).call(args);
    }
    Script script = script(name);
    Arguments arguments = Arguments.parse(args, script.syntax(), shell);
    if (arguments.has(Flag.HELP)) {
      env.out().print("Usage: specify script " + name + " " + script.help());
    } else {
      script.run(arguments, ScriptProject.find(env, agents));
    }
    return 0;
  }

  /** The folder of the feature that the scripts would work on, if there is one. */
  public static Optional<Path> activeFeature(Environment env) {
    try {
      return Optional.of(new Features(ScriptProject.find(env, Map.of())).active().folder());
    } catch (UserError none) {
      return Optional.empty();
    }
  }

  private static Script script(String name) {
    return switch (name) {
      case "check-prerequisites" -> new CheckPrerequisites();
      case "create-new-feature" -> new CreateNewFeature();
      case "setup-plan" -> new SetupPlan();
      case "setup-tasks" -> new SetupTasks();
      case "resolve-template" -> new ResolveTemplate();
      case "update-agent-context" -> new UpdateAgentContext();
      default ->
          throw new UserError(
              "unknown script '" + name + "'", "use one of " + String.join(", ", NAMES));
    };
  }
}
