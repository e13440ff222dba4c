package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Bundled;
import dev.specify.io.UserError;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** `specify completion`. The script holds the whole tree of commands, so Tab starts no JVM. */
final class CompletionCommand extends Action {
  private static final List<String> SHELLS = List.of("bash", "zsh");

  private final Supplier<String> shell =
      argument(
          String.join("|", SHELLS),
          "The shell. Save the script in a file, and source that from ~/.bashrc or ~/.zshrc.");

  @Override
  int run(Context context) {
    if (!SHELLS.contains(shell.get())) {
      throw UserError.usage(
          "there is no completion for `" + shell.get() + "`",
          "choose from " + String.join(", ", SHELLS));
    }
    String table = Outline.root().all().flatMap(CompletionCommand::rows).collect(joining("\n"));
    String common = template("common.sh").replace("    # TABLE", table);
    context.console().data(template("specify." + shell.get()).replace("# COMMON\n", common));
    return Main.DONE;
  }

  private static String template(String name) {
    return Bundled.require("completion/" + name).text();
  }

  /** What may follow the command itself, a dash, and each option that needs a value. */
  private static Stream<String> rows(Outline command) {
    List<Parameter> options = command.parameters().stream().filter(Parameter::isOption).toList();
    Stream<String> words =
        Stream.concat(
            command.members().stream().map(Outline::word),
            command.parameters().stream()
                .filter(it -> !it.isOption())
                .limit(1)
                .flatMap(CompletionCommand::values));
    Stream<String> flags =
        Stream.concat(
            options.stream().flatMap(it -> it.names().stream()),
            Stream.of("--help", "--offline", "--debug"));
    return Stream.concat(
        Stream.of(
            row(command.name(), words),
            row(command.name() + " -", flags.filter(it -> it.startsWith("--")))),
        options.stream()
            .filter(Parameter::required)
            .flatMap(
                option ->
                    option.names().stream()
                        .map(name -> row(command.name() + " " + name, values(option)))));
  }

  /** Those that its label tells. With none, the shell offers files. */
  private static Stream<String> values(Parameter parameter) {
    String label = parameter.label();
    if (label.equals("AGENT") || label.equals("AGENTS")) {
      return Agents.all().stream().map(Agent::key);
    }
    return label.matches("[a-z-]+(\\|[a-z-]+)+") ? Stream.of(label.split("\\|")) : Stream.empty();
  }

  private static String row(String typed, Stream<String> next) {
    return "    '" + typed + "') offers='" + next.distinct().collect(joining(" ")) + "' ;;";
  }
}
