package dev.specify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.ChildProcess;
import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.io.StandardOutput;
import dev.specify.io.UserError;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The program's entry point, and the one place where a failure becomes a message and exit code. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        run(List.of(arguments), environment(Path.of("").toAbsolutePath(), System.getenv())));
  }

  static Environment environment(Path directory, Map<String, String> variables) {
    return new Environment(
        directory,
        variables,
        System.in,
        StandardOutput.open(),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isTerminal(),
        Disk.REAL);
  }

  /** Runs one command line and returns its exit code. */
  public static int run(List<String> arguments, Environment environment) {
    Console console = new Console(environment);
    try {
      int exit = Commands.root().execute("specify", arguments, new Context(environment, console));
      StandardOutput.requireDelivered(environment.out());
      return exit;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      UserError error = explain(failure);
      console.error(error);
      if (arguments.stream().takeWhile(it -> !it.equals("--")).anyMatch("--debug"::equals)) {
        failure.printStackTrace(environment.err());
      }
      return error.exitCode();
    } finally {
      environment.out().flush();
    }
  }

  private static UserError explain(Throwable failure) {
    if (failure instanceof UserError known) {
      return known;
    }
    if (failure instanceof ChildProcess.Interrupted) {
      return new UserError("interrupted", null).withExitCode(ChildProcess.Interrupted.EXIT_CODE);
    }
    if (failure instanceof OutOfMemoryError) {
      return new UserError("out of memory", "allow more, as with SPECIFY_JAVA_OPTIONS=-Xmx1g");
    }
    return new UserError(
        "something went wrong that should not have",
        failure.toString(),
        "run again with --debug, and report what it prints");
  }

  /** From Java 22 on there may be a console even with no terminal behind it. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException cause) {
      return false;
    }
  }
}
