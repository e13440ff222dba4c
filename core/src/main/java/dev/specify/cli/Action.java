package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One command. Its fields declare its parameters, and yield their values once it runs. */
abstract class Action implements Executable {
  private static final List<String> HELP = List.of("-h", "--help");

  private final List<Parameter> parameters = new ArrayList<>();
  private final Supplier<Boolean> offline = flag("", "--offline");
  private @Nullable CommandLine typed;
  private String name = "";
  private String summary = "";

  Action() {
    hiddenFlag("--debug");
  }

  /** Returns the exit code. */
  abstract int run(Context context);

  @Override
  public final Action describedAs(String text) {
    summary = text;
    return this;
  }

  @Override
  public final int execute(String command, List<String> arguments, Context context) {
    name = command;
    int end = arguments.indexOf("--");
    if (!Collections.disjoint(HELP, end < 0 ? arguments : arguments.subList(0, end))) {
      context.console().data(Help.of(command, summary, this));
      return Main.DONE;
    }
    typed = new CommandLine(command, parameters, arguments);
    return run(offline.get() ? context.offline() : context);
  }

  final List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(parameters);
    all.add(new Parameter(HELP, "", "Show this help.", false, false));
    return all;
  }

  final UserError usageError(String problem) {
    return UserError.usage(problem, "see `" + name + " --help`");
  }

  final Supplier<Boolean> flag(String help, String... names) {
    Parameter flag = declare(List.of(names), "", help, false, false);
    return () -> Boolean.parseBoolean(typed().last(flag).orElse(""));
  }

  final Supplier<Boolean> jsonFlag() {
    return flag("Print the result as JSON.", "--json");
  }

  /** Accepted for the sake of existing scripts, and without effect. */
  final void hiddenFlag(String... names) {
    declare(List.of(names), "", "", false, false);
  }

  final void hiddenOption(String option) {
    declare(List.of(option), "VALUE", "", true, false);
  }

  final Supplier<Optional<String>> option(String option, String label, String help) {
    return last(declare(List.of(option), label, help, true, false));
  }

  /** An option that may also stand alone; its value is then empty. */
  final Supplier<Optional<String>> flagOrOption(String option, String label, String help) {
    return last(declare(List.of(option), label, help, false, false));
  }

  final Supplier<List<String>> repeatedOption(
      String option, String label, String help, String... otherNames) {
    List<String> names = new ArrayList<>(List.of(otherNames));
    names.add(option);
    return all(declare(names, label, help, true, false));
  }

  final Supplier<String> argument(String label, String help) {
    Parameter argument = declare(List.of(), label, help, true, false);
    return () -> typed().all(argument).get(0);
  }

  final Supplier<Optional<String>> optionalArgument(String label, String help) {
    return last(declare(List.of(), label, help, false, false));
  }

  /**
   * All remaining arguments.
   *
   * @param atLeast 0 or 1
   */
  final Supplier<List<String>> words(String label, String help, int atLeast) {
    return all(declare(List.of(), label, help, atLeast > 0, true));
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

  private Parameter declare(
      List<String> names, String label, String help, boolean required, boolean many) {
    Parameter parameter = new Parameter(names, label, help, required, many);
    parameters.add(parameter);
    return parameter;
  }

  private Supplier<Optional<String>> last(Parameter parameter) {
    return () -> typed().last(parameter);
  }

  private Supplier<List<String>> all(Parameter parameter) {
    return () -> typed().all(parameter);
  }

  private CommandLine typed() {
    return Objects.requireNonNull(typed, "a value is read before the command runs");
  }
}
