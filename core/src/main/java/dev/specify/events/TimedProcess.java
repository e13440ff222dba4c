package dev.specify.events;

import dev.specify.io.Environment;
import dev.specify.io.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** Runs a program in the caller's locale, and leaves nothing of it running if it takes too long. */
public final class TimedProcess {
  /** A child that the program leaves in the background may hold its output open for good. */
  private static final int DRAIN_MILLIS = 1000;

  private static final String CALLER_LOCALE = "SPECIFY_CALLER_LC_ALL";

  private final Environment environment;
  private final Path root;

  /** Gives the program a process group, which also holds the children whose parent has ended. */
  private final Optional<Path> setsid;

  public TimedProcess(Environment environment, Path root) {
    this.environment = environment;
    this.root = root;
    this.setsid = Environment.WINDOWS ? Optional.empty() : environment.program("setsid");
  }

  /** The exit code, or nothing after a time-out. Both outputs go to one stream, in order. */
  public OptionalInt run(List<String> commandLine, OutputStream output, int seconds)
      throws IOException {
    return await(start(commandLine, true), new byte[0], output, output, seconds);
  }

  /** The exit code, or nothing after a time-out. */
  OptionalInt run(
      List<String> commandLine, byte[] input, OutputStream out, OutputStream err, int seconds)
      throws IOException {
    return await(start(commandLine, false), input, out, err, seconds);
  }

  private OptionalInt await(
      Process process, byte[] input, OutputStream out, OutputStream err, int seconds) {
    Thread onSignal = new Thread(() -> kill(process));
    Runtime.getRuntime().addShutdownHook(onSignal);
    inBackground(() -> feed(process, input));
    List<Thread> readers =
        List.of(
            inBackground(() -> copy(process.getInputStream(), out)),
            inBackground(() -> copy(process.getErrorStream(), err)));
    try {
      if (process.waitFor(seconds, TimeUnit.SECONDS)) {
        for (Thread reader : readers) {
          reader.join(DRAIN_MILLIS);
        }
        return OptionalInt.of(process.exitValue());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      if (process.isAlive()) {
        kill(process);
      }
      forget(onSignal);
    }
    return OptionalInt.empty();
  }

  private Process start(List<String> commandLine, boolean oneStream) throws IOException {
    List<String> line = new ArrayList<>(commandLine);
    setsid.ifPresent(program -> line.add(0, program.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(line).directory(root.toFile()).redirectErrorStream(oneStream);
    Map<String, String> variables = builder.environment();
    variables.clear();
    variables.putAll(environment.variables());
    // The launcher's locale is for the JVM alone.
    String locale = variables.remove(CALLER_LOCALE);
    if (locale != null) {
      variables.compute("LC_ALL", (key, forced) -> locale.isEmpty() ? null : locale);
    }
    return builder.start();
  }

  private void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    if (setsid.isPresent()) {
      Programs.output(
          environment,
          "sh",
          List.of("-c", "kill -s KILL -- -" + process.pid()),
          builder -> builder);
    }
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private static void forget(Thread shutdownHook) {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already.
    }
  }

  private static void feed(Process process, byte[] bytes) {
    try (OutputStream input = process.getOutputStream()) {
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
