package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.ops.AgentPrograms;
import dev.specify.render.Agents;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify check`. */
final class CheckCommand extends Action {
  private final Supplier<Boolean> json = jsonFlag();

  private record Finding(String key, String name, boolean needed, Optional<Path> path) {
    String status() {
      return path.isPresent() ? "found" : needed ? "missing" : "skipped";
    }
  }

  @Override
  int run(Context context) {
    Environment environment = context.environment();
    List<Finding> agents =
        Agents.all().stream()
            .map(
                it ->
                    new Finding(
                        it.key(),
                        it.name(),
                        !it.programs().isEmpty(),
                        AgentPrograms.find(it, environment)))
            .toList();
    List<Finding> tools =
        List.of(
            new Finding("git", "Git", true, environment.program("git")),
            new Finding("code", "Visual Studio Code", true, environment.program("code")),
            new Finding(
                "code-insiders",
                "Visual Studio Code Insiders",
                true,
                environment.program("code-insiders")));
    if (json.get()) {
      context
          .console()
          .json(Node.mapping().with("agents", toJson(agents)).with("tools", toJson(tools)));
    } else {
      print("Agents (those that live in an editor are skipped)", agents, context.console());
      print("\nTools", tools, context.console());
    }
    return Main.DONE;
  }

  private static void print(String heading, List<Finding> findings, Console console) {
    console.heading(heading);
    console.table(
        "  ",
        findings.stream()
            .map(
                it ->
                    List.of(
                        it.key(), it.name(), it.status(), it.path().map(Path::toString).orElse("")))
            .toList());
  }

  private static Node toJson(List<Finding> findings) {
    return Node.list(
        findings.stream()
            .map(
                it ->
                    Node.mapping()
                        .with("key", it.key())
                        .with("name", it.name())
                        .with("status", it.status())
                        .with("path", it.path().map(Path::toString).orElse(null)))
            .toList());
  }
}
