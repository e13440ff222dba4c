package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * One command. Its fields declare its arguments, and yield their values once it runs.
 *
 * <p>This uses picocli's builders, because reading its annotations takes longer than most commands.
 */
abstract class Action implements Executable {
  static {
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private final CommandSpec spec = CommandSpec.create().interpolateVariables(false);

  /** Returns the exit code. */
  abstract int run(Context context);

  @Override
  public final Action describedAs(String summary) {
    spec.usageMessage().description(summary);
    return this;
  }

  @Override
  public final int execute(String name, List<String> arguments, Context context) {
    spec.name(name);
    hiddenFlag("--debug");
    OptionSpec offline = add(OptionSpec.builder("--offline").type(boolean.class).hidden(true));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(34);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    CommandLine parser = new CommandLine(spec);
    try {
      if (parser.parseArgs(arguments.toArray(new String[0])).isUsageHelpRequested()) {
        context.console().data(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return Main.DONE;
      }
    } catch (CommandLine.ParameterException misuse) {
      String problem = String.valueOf(misuse.getMessage());
      String guess =
          misuse instanceof CommandLine.UnmatchedArgumentException unknown
                  && !unknown.getUnmatched().isEmpty()
              ? Suggestion.among(unknown.getUnmatched().get(0), spec.optionsMap().keySet())
              : "";
      throw UserError.usage(
          Character.toLowerCase(problem.charAt(0)) + problem.substring(1),
          guess + "see `" + name + " --help`");
    }
    return run(Boolean.TRUE.equals(offline.getValue()) ? context.offline() : context);
  }

  final UserError usageError(String problem) {
    return UserError.usage(problem, "see `" + spec.name() + " --help`");
  }

  final Supplier<Boolean> flag(String help, String... names) {
    OptionSpec option = add(OptionSpec.builder(names).type(boolean.class).description(help));
    return () -> Boolean.TRUE.equals(option.getValue());
  }

  final Supplier<Boolean> jsonFlag() {
    return flag("Print the result as JSON.", "--json");
  }

  /** Accepted for the sake of existing scripts, and without effect. */
  final void hiddenFlag(String... names) {
    for (String name : names) {
      add(OptionSpec.builder(name).type(boolean.class).hidden(true));
    }
  }

  final void hiddenOption(String name) {
    add(OptionSpec.builder(name).type(String.class).hidden(true));
  }

  final Supplier<Optional<String>> option(String name, String label, String help) {
    return value(OptionSpec.builder(name).paramLabel(label).description(help));
  }

  /** An option that may also stand alone; its value is then empty. */
  final Supplier<Optional<String>> flagOrOption(String name, String label, String help) {
    return value(OptionSpec.builder(name).arity("0..1").paramLabel(label).description(help));
  }

  final Supplier<List<String>> repeatedOption(
      String name, String label, String help, String... otherNames) {
    String[] names = Stream.concat(Stream.of(name), Stream.of(otherNames)).toArray(String[]::new);
    OptionSpec option =
        add(OptionSpec.builder(names).type(String[].class).paramLabel(label).description(help));
    return () -> listOf(option.getValue());
  }

  final Supplier<String> argument(String label, String help) {
    PositionalParamSpec argument = positional(label, help, "1", String.class);
    return argument::getValue;
  }

  final Supplier<Optional<String>> optionalArgument(String label, String help) {
    PositionalParamSpec argument = positional(label, help, "0..1", String.class);
    return () -> Optional.ofNullable(argument.getValue());
  }

  /** All remaining arguments. */
  final Supplier<List<String>> words(String label, String help, int atLeast) {
    PositionalParamSpec argument = positional(label, help, atLeast + "..*", String[].class);
    return () -> listOf(argument.getValue());
  }

  final int priority(String text) {
    int priority = Node.of(text).integerOr(Integer.MIN_VALUE);
    if (priority == Integer.MIN_VALUE) {
      throw usageError("the priority `" + text + "` is not a whole number");
    }
    if (priority < 1) {
      throw new UserError(
          "the priority " + priority + " is below 1", "use 1 or more; the smallest number wins");
    }
    return priority;
  }

  private Supplier<Optional<String>> value(OptionSpec.Builder builder) {
    OptionSpec option = add(builder.type(String.class));
    return () -> Optional.ofNullable(option.getValue());
  }

  private OptionSpec add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return option;
  }

  private PositionalParamSpec positional(String label, String help, String arity, Class<?> type) {
    String index = spec.positionalParameters().size() + (type.isArray() ? "..*" : "");
    PositionalParamSpec argument =
        PositionalParamSpec.builder()
            .index(index)
            .arity(arity)
            .required(!arity.startsWith("0"))
            .type(type)
            .paramLabel(label)
            .description(help)
            .build();
    spec.addPositional(argument);
    return argument;
  }

  private static List<String> listOf(String @Nullable [] values) {
    return values == null ? List.of() : List.of(values);
  }
}
