package dev.specify.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.ChildProcess;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/**
 * One call of an agent, ready to start.
 *
 * @param input what it is given on standard input
 */
public record Launch(String agent, List<String> commandLine, String input, ChildProcess process) {
  /** The exit code, or nothing after a time-out. */
  public OptionalInt run(OutputStream out, OutputStream err, Duration limit) {
    return process.run(commandLine, input.getBytes(UTF_8), out, err, limit);
  }
}
