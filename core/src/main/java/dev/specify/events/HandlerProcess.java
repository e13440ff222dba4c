package dev.specify.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;

/** Runs a handler's script, and collects what it prints. */
public final class HandlerProcess {
  /** How a script ended. */
  public record Result(int exitCode, String out, String err) {}

  private static final int NOT_FINISHED = 2;
  private static final int OUTPUT_LIMIT = 16 * 1024 * 1024;

  private final Environment environment;
  private final Path root;

  public HandlerProcess(Environment environment, Path root) {
    this.environment = environment;
    this.root = root;
  }

  public Result run(HandlerScript script, byte[] payload, int seconds) {
    String name = "`" + SafePath.relative(root, script.file()) + "`";
    Capped out = new Capped();
    Capped err = new Capped();

    OptionalInt exitCode;
    try {
      exitCode =
          new ChildProcess(environment, root)
              .run(script.commandLine(environment), payload, out, err, Duration.ofSeconds(seconds));
    } catch (IOException cause) {
      throw new UserError("cannot start " + name, cause.getMessage(), null, cause)
          .withExitCode(NOT_FINISHED);
    } catch (UserError cause) {
      throw cause.withExitCode(NOT_FINISHED);
    }
    if (exitCode.isEmpty()) {
      throw new UserError(
              name + " timed out after " + seconds + " s", "raise the handler's `timeout`")
          .withExitCode(NOT_FINISHED);
    }
    return new Result(exitCode.getAsInt(), out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Drops what is beyond the limit: if reading stopped, the script would wait for the pipe. */
  private static final class Capped extends ByteArrayOutputStream {
    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
      super.write(bytes, from, Math.min(length, OUTPUT_LIMIT - size()));
    }
  }
}
