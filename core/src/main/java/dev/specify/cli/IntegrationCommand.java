package dev.specify.cli;

import dev.specify.ops.AgentChange;
import dev.specify.ops.AgentChoice;
import dev.specify.ops.IntegrationOptions;
import dev.specify.ops.Outcome;
import dev.specify.ops.Step;
import dev.specify.project.Layout;
import dev.specify.project.ScriptType;
import dev.specify.render.Agent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** `integration install`, `use`, `switch`, `uninstall` and `upgrade`. */
final class IntegrationCommand extends ChangeAction {
  /** What to do with the agent. */
  enum Verb {
    INSTALL,
    USE,
    SWITCH,
    UNINSTALL,
    UPGRADE
  }

  private final Verb verb;
  private final Supplier<Optional<String>> key;
  private final Supplier<Optional<String>> script;
  private final Supplier<Optional<String>> options;

  IntegrationCommand(Verb verb) {
    this.verb = verb;
    if (verb == Verb.UNINSTALL || verb == Verb.UPGRADE) {
      key = optionalArgument("AGENT", "Its key; the default agent, if none is given.");
    } else {
      Supplier<String> required = argument("AGENT", "Its key, as `integration list` shows it.");
      key = () -> Optional.of(required.get());
    }
    boolean configures = verb != Verb.USE && verb != Verb.UNINSTALL;
    script =
        configures
            ? option("--script", "sh|ps|py", "The language of the scripts that it runs.")
            : Optional::empty;
    options =
        configures
            ? option(
                "--integration-options",
                "TEXT",
                "Such as \"--skills\" or \"--commands\", to choose its layout.")
            : Optional::empty;
    hiddenFlag("--refresh-shared-infra");
  }

  @Override
  int run(Context context) {
    IntegrationOptions parsed = IntegrationOptions.parse(options.get().orElse(""));
    ScriptType type = script.get().map(ScriptType::require).orElse(null);
    Function<String, AgentChoice> choice = name -> new AgentChoice(name, Layout.SKILLS, false);
    Function<String, Step> install =
        name -> AgentChange.install(List.of(choice.apply(name)), parsed, type, false);
    Step step =
        switch (verb) {
          case INSTALL -> install.apply(key.get().orElseThrow());
          case USE -> AgentChange.use(key.get().orElseThrow());
          case SWITCH -> AgentChange.switchTo(choice.apply(key.get().orElseThrow()), parsed, type);
          case UNINSTALL -> AgentChange.uninstall(key.get());
          case UPGRADE ->
              (project, draft) ->
                  install
                      .apply(AgentChange.require(project, key.get()).key())
                      .apply(project, draft);
        };
    return apply(context, context.project(), step, IntegrationCommand::summary);
  }

  private static String summary(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    for (Agent agent : outcome.output().agents()) {
      rows.add(
          List.of(
              "  " + agent.key() + (rows.isEmpty() ? " (default)" : ""),
              agent.invocation("speckit.plan"),
              agent.folder() + "/"));
    }
    List<String> lines = Console.align(rows);
    lines.add(
        0,
        rows.isEmpty()
            ? "The project now has no agent."
            : outcome.changesAnything()
                ? "The project's agents are now:"
                : "Nothing to change. The project's agents are:");
    outcome.paths(Outcome.Effect.KEEP).forEach(path -> lines.add("Kept your edit of " + path));
    return String.join("\n", lines);
  }
}
