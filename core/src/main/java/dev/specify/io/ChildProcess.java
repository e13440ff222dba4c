package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/**
 * Runs a program in the caller's locale. Nothing of it is left running after a time-out, an
 * interrupt, or the end of specify itself.
 */
public final class ChildProcess {
  public static final Duration NO_LIMIT = Duration.ofDays(365);

  /** A child that the program leaves in the background may hold its output open for good. */
  private static final int DRAIN_MILLIS = 1000;

  /** Time to drop lock files and the like, between being asked to end and being ended. */
  private static final int GRACE_MILLIS = 500;

  private static final String CALLER_LOCALE = "SPECIFY_CALLER_LC_ALL";

  /** The waiting thread was interrupted, as by Ctrl-C. The program has been ended. */
  public static final class Interrupted extends RuntimeException {
    public static final int EXIT_CODE = 130;
    private static final long serialVersionUID = 1L;
  }

  private final Environment environment;
  private final Path directory;

  /** Gives the program a process group, which also holds the children whose parent has ended. */
  private final Optional<Path> setsid;

  public ChildProcess(Environment environment, Path directory) {
    this.environment = environment;
    this.directory = directory;
    this.setsid = Environment.WINDOWS ? Optional.empty() : environment.program("setsid");
  }

  /** The command line that has the system's shell run a script. */
  public static List<String> shell(String script) {
    return Environment.WINDOWS
        ? List.of("cmd.exe", "/d", "/s", "/c", '"' + script + '"')
        : List.of("/bin/sh", "-c", script);
  }

  /**
   * The exit code, or nothing after a time-out.
   *
   * @param err if this is `out` itself, the two outputs keep their order
   */
  public OptionalInt run(
      List<String> commandLine, byte[] input, OutputStream out, OutputStream err, Duration limit) {
    Process process = start(commandLine, out.equals(err));
    Runnable dismiss = guard(process);
    inBackground(() -> feed(process, setsid.isPresent() ? "\n" : "", input));
    List<Thread> readers =
        List.of(
            inBackground(() -> copy(process.getInputStream(), out)),
            inBackground(() -> copy(process.getErrorStream(), err)));
    try {
      boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      if (!ended) {
        kill(process);
      }
      for (Thread reader : readers) {
        reader.join(DRAIN_MILLIS);
      }
      return ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    } catch (InterruptedException interrupted) {
      kill(process);
      throw new Interrupted();
    } finally {
      dismiss.run();
    }
  }

  private Process start(List<String> commandLine, boolean oneStream) {
    List<String> line = new ArrayList<>(commandLine);
    // It holds back until it is fed a first line, so that it never runs without its watchdog.
    setsid.ifPresent(
        program ->
            line.addAll(
                0,
                List.of(
                    program.toString(), "/bin/sh", "-c", "read -r _ && exec \"$@\"", "specify")));
    ProcessBuilder builder =
        new ProcessBuilder(line).directory(directory.toFile()).redirectErrorStream(oneStream);
    try {
      Map<String, String> variables = builder.environment();
      variables.clear();
      variables.putAll(environment.variables());
      // Some programs believe PWD rather than ask where they are.
      variables.put("PWD", directory.toString());
      // The launcher's locale is for the JVM alone.
      String locale = variables.remove(CALLER_LOCALE);
      if (locale != null) {
        variables.compute("LC_ALL", (key, forced) -> locale.isEmpty() ? null : locale);
      }
      String home = System.getProperty("specify.bin");
      if (home != null && environment.program("specify").isEmpty()) {
        variables.merge("PATH", home, (path, ours) -> path + File.pathSeparator + ours);
      }
      return builder.start();
    } catch (IOException | IllegalArgumentException cause) {
      throw new UserError(
          "cannot start `" + commandLine.get(0) + "`",
          cause.getMessage(),
          "check that it is there; text over 128 KB, or with a NUL in it, must go in a file",
          cause);
    }
  }

  /** Sees to it that the program ends if specify does. Returns what calls that off. */
  private Runnable guard(Process process) {
    try {
      if (setsid.isPresent()) {
        // Its input closes however we end, even by a signal that lets no hook run.
        String script = "read -r _ || kill -s KILL -- -" + process.pid();
        Process watchdog =
            new ProcessBuilder(setsid.get().toString(), "/bin/sh", "-c", script).start();
        return () -> feed(watchdog, "\n", new byte[0]);
      }
    } catch (IOException cannotStart) {
      // The hook does nearly as well.
    }
    return Interruption.onExit(() -> kill(process));
  }

  private void kill(Process process) {
    List<ProcessHandle> tree = new ArrayList<>(process.descendants().toList());
    tree.add(0, process.toHandle());
    tree.forEach(ProcessHandle::destroy);
    process.onExit().completeOnTimeout(process, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
    tree.addAll(process.descendants().toList());
    if (setsid.isPresent()) {
      Programs.output(
          environment,
          "sh",
          List.of("-c", "kill -s KILL -- -" + process.pid()),
          builder -> builder);
    }
    tree.forEach(ProcessHandle::destroyForcibly);
  }

  private static void feed(Process process, String lead, byte[] bytes) {
    try (OutputStream input = process.getOutputStream()) {
      input.write(lead.getBytes(UTF_8));
      input.write(bytes);
    } catch (IOException closed) {
      // A program need not read its input.
    }
  }

  private static void copy(InputStream from, OutputStream to) {
    try (from) {
      from.transferTo(to);
    } catch (IOException closed) {
      // The program has ended, and what it wrote until then is kept.
    }
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
