package dev.specify.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Environment;
import dev.specify.io.Programs;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs a handler's script, and leaves nothing of it running if it takes too long. */
public final class HandlerProcess {
  /** How a script ended. */
  public record Result(int exitCode, String out, String err) {}

  private static final int NOT_FINISHED = 2;
  private static final int OUTPUT_LIMIT = 16 * 1024 * 1024;

  /** A child that the script leaves in the background may hold its output open for good. */
  private static final int DRAIN_MILLIS = 1000;

  private static final String CALLER_LOCALE = "SPECIFY_CALLER_LC_ALL";

  private final Environment environment;
  private final Path root;

  /** Gives the script a process group, which also holds the children whose parent has ended. */
  private final Optional<Path> setsid;

  public HandlerProcess(Environment environment, Path root) {
    this.environment = environment;
    this.root = root;
    this.setsid = Environment.WINDOWS ? Optional.empty() : environment.program("setsid");
  }

  public Result run(HandlerScript script, byte[] payload, int seconds) {
    String name = "`" + SafePath.relative(root, script.file()) + "`";
    Process process;
    try {
      process = start(script);
    } catch (IOException cause) {
      throw new UserError("cannot start " + name, cause.getMessage(), null, cause)
          .withExitCode(NOT_FINISHED);
    }
    Thread onSignal = new Thread(() -> kill(process));
    Runtime.getRuntime().addShutdownHook(onSignal);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    inBackground(() -> feed(process, payload));
    List<Thread> readers =
        List.of(
            inBackground(() -> collect(process.getInputStream(), out)),
            inBackground(() -> collect(process.getErrorStream(), err)));
    try {
      if (process.waitFor(seconds, TimeUnit.SECONDS)) {
        for (Thread reader : readers) {
          reader.join(DRAIN_MILLIS);
        }
        return new Result(process.exitValue(), out.toString(UTF_8), err.toString(UTF_8));
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      if (process.isAlive()) {
        kill(process);
      }
      forget(onSignal);
    }
    throw new UserError(
            name + " timed out after " + seconds + " s", "raise the handler's `timeout`")
        .withExitCode(NOT_FINISHED);
  }

  private Process start(HandlerScript script) throws IOException {
    List<String> line = new ArrayList<>(script.commandLine(environment));
    setsid.ifPresent(program -> line.add(0, program.toString()));
    ProcessBuilder builder = new ProcessBuilder(line).directory(root.toFile());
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

  private static void feed(Process process, byte[] payload) {
    try (OutputStream input = process.getOutputStream()) {
      input.write(payload);
    } catch (IOException closed) {
      // A script need not read its payload.
    }
  }

  /** Reads on beyond the limit, or the script would wait for room in the pipe. */
  private static void collect(InputStream from, ByteArrayOutputStream to) {
    byte[] buffer = new byte[8192];
    try (from) {
      for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
        to.write(buffer, 0, Math.min(count, OUTPUT_LIMIT - to.size()));
      }
    } catch (IOException closed) {
      // The script has ended, and what it wrote until then is kept.
    }
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
