package dev.specify.run;

import dev.specify.io.Node;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a gate asks.
 *
 * @param file the file to read before answering, or empty
 * @param choice null until it is answered
 */
public record Question(
    String step, String message, List<String> options, String file, @Nullable String choice) {
  static Question read(String step, Node output) {
    return new Question(
        step,
        output.get("message").textOr(""),
        output.get("options").textItems(),
        output.get("show_file").textOr(""),
        output.get("choice").text().orElse(null));
  }

  /** The option that an answer names, in any case. */
  public Optional<String> option(String answer) {
    return options.stream().filter(answer.strip()::equalsIgnoreCase).findFirst();
  }
}
