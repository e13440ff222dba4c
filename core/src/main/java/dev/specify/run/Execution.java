package dev.specify.run;

import static java.util.stream.Collectors.joining;

import dev.specify.expression.Values;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.Transcript;
import dev.specify.io.UserError;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A program that a step has run.
 *
 * @param whole whether `out` is all that it printed
 * @param failure null if it exited with 0
 */
record Execution(int exitCode, String out, String err, boolean whole, @Nullable String failure) {
  /** How to run the program. */
  interface Program {
    OptionalInt run(OutputStream out, OutputStream err, Duration limit);
  }

  /**
   * @param name what to call it in a message
   * @param shown where its output appears as it comes
   */
  static Execution of(
      String name,
      Program program,
      Duration limit,
      OutputStream shown,
      String position,
      Session session) {
    try (Transcript out = new Transcript(session.folder.output(position, "out"), shown);
        Transcript err = new Transcript(session.folder.output(position, "err"), shown)) {
      OptionalInt exit = program.run(out, err, limit);
      String failure = null;
      if (exit.isEmpty()) {
        failure =
            name
                + " timed out after "
                + Values.text(Node.of(BigDecimal.valueOf(limit.toMillis(), 3)))
                + " s (raise the step's `timeout`)";
      } else if (exit.getAsInt() != 0) {
        failure =
            name
                + " exited with "
                + exit.getAsInt()
                + lastWords(err.text().isBlank() ? out.text() : err.text());
      }
      return new Execution(exit.orElse(-1), out.text(), err.text(), out.isWhole(), failure);
    }
  }

  Node addTo(Node output) {
    return output.with("exit_code", exitCode).with("stdout", out).with("stderr", err);
  }

  StepResult result(Node output) {
    return failure == null
        ? StepResult.completed(addTo(output))
        : StepResult.failed(addTo(output), failure);
  }

  /** What it printed, as JSON. */
  Node json() {
    if (!whole || out.isBlank()) {
      throw new UserError(
          whole ? "it printed nothing, and JSON was expected" : "it printed over 1 MiB of JSON",
          whole ? null : "pass data of that size in a file");
    }
    return Json.parse(out, "its output");
  }

  private static String lastWords(String output) {
    List<String> lines = output.strip().lines().toList();
    return lines.isEmpty()
        ? ""
        : ":\n"
            + lines.stream()
                .skip(Math.max(0, lines.size() - 10))
                .map(line -> Text.shorten(line, 300))
                .collect(joining("\n"));
  }
}
