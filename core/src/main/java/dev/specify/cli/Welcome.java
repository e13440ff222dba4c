package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.io.ShellWords;
import dev.specify.io.Text;
import dev.specify.ops.AgentPrograms;
import dev.specify.ops.Outcome;
import dev.specify.packages.Names;
import dev.specify.project.Installed;
import dev.specify.project.Layout;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What `init` tells a new user. */
record Welcome(Context context, Outcome outcome) {
  private static final List<List<String>> STEPS =
      List.of(
          List.of("constitution", "set the project's principles (once)"),
          List.of("specify", "say what to build, and why"),
          List.of("plan", "choose how to build it"),
          List.of("tasks", "break the plan into tasks"),
          List.of("implement", "carry them out"));

  void warnAboutAgents(boolean lookForPrograms, boolean skillsWanted) {
    for (Agent agent : outcome.output().agents()) {
      if (lookForPrograms
          && !agent.programs().isEmpty()
          && AgentPrograms.find(agent, context.environment()).isEmpty()) {
        context
            .console()
            .warn(
                "`"
                    + agent.programs().get(0)
                    + "` is not on the PATH; install "
                    + agent.name()
                    + " to use these commands");
      }
      if (skillsWanted
          && Agents.layoutsOf(agent.key()).stream().noneMatch(it -> it.layout() == Layout.SKILLS)) {
        context.console().warn(agent.name() + " gets commands, as it has no layout with skills");
      }
      if (!agent.note().isEmpty()) {
        context.console().note(agent.name() + " " + agent.note());
      }
    }
  }

  String summary(Path root) {
    StringBuilder text =
        new StringBuilder(
            outcome.changesAnything() ? "Set up " + root : root + " is set up already");
    for (Agent agent : outcome.output().agents()) {
      String noun = agent.layout() == Layout.SKILLS ? "skill" : "command";
      text.append(
          "\n  "
              + agent.name()
              + ": "
              + Text.count(outcome.output().commands().size(), noun)
              + " in "
              + agent.folder()
              + "/");
    }
    for (Installed item : outcome.project().packages()) {
      text.append("\n  " + item.kind().word() + " " + item.id() + " " + item.version());
    }
    return text.toString();
  }

  void printNextSteps(Optional<String> folder) {
    Console console = context.console();
    console.heading("\nNext steps");
    folder.ifPresent(it -> console.line("  cd " + ShellWords.quote(it)));
    Map<String, List<Agent>> bySpelling = new LinkedHashMap<>();
    outcome
        .output()
        .agents()
        .forEach(
            agent ->
                bySpelling
                    .computeIfAbsent(agent.invokePattern(), key -> new ArrayList<>())
                    .add(agent));
    for (List<Agent> agents : bySpelling.values()) {
      UnaryOperator<String> typed = command -> agents.get(0).invocation(Names.PREFIX + command);
      console.line(
          "  Start "
              + agents.stream().map(Agent::name).collect(joining(" or "))
              + " in the project, and type:");
      console.table(
          "    ",
          STEPS.stream().map(step -> List.of(typed.apply(step.get(0)), step.get(1))).toList());
      console.line(
          "  When in doubt: "
              + Stream.of("clarify", "checklist", "analyze", "converge")
                  .map(typed)
                  .collect(joining(", ")));
    }
  }
}
