package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.Programs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads an answer from the terminal, where the arrow keys step through the choices. */
final class LineEditor {
  private static final int END_OF_INPUT = 4;
  private static final int ESCAPE = 27;

  private final Environment environment;
  private final List<String> choices;
  private final StringBuilder line = new StringBuilder();
  private int selected;

  private LineEditor(Environment environment, List<String> choices, String usual) {
    this.environment = environment;
    this.choices = choices;
    this.selected = choices.indexOf(usual);
  }

  /**
   * @param plain reads a line where keys cannot be had one by one
   */
  static Optional<String> read(
      Environment environment,
      List<String> choices,
      String usual,
      Supplier<Optional<String>> plain) {
    Optional<String> saved = stty(environment, "-g");
    if (saved.isEmpty()) {
      return plain.get();
    }
    // Ctrl-C must not leave the terminal without its echo.
    Thread restore = new Thread(() -> stty(environment, saved.get()));
    Runtime.getRuntime().addShutdownHook(restore);
    stty(environment, "-icanon", "-echo", "min", "1");
    try {
      return new LineEditor(environment, choices, usual).edit();
    } catch (IOException closed) {
      return Optional.empty();
    } finally {
      stty(environment, saved.get());
      Runtime.getRuntime().removeShutdownHook(restore);
      environment.err().print("\n");
    }
  }

  private Optional<String> edit() throws IOException {
    for (int key = environment.in().read();
        key >= 0 && key != END_OF_INPUT;
        key = environment.in().read()) {
      if (key == '\n' || key == '\r') {
        return Optional.of(line.toString().strip());
      }
      String erase = "\b \b".repeat(line.length());
      if (key == ESCAPE) {
        byte[] sequence = Arrays.copyOf(environment.in().readNBytes(2), 2);
        step(sequence[1] == 'A' ? -1 : sequence[1] == 'B' ? 1 : 0);
      } else if (key == '\b' || key == 127) {
        line.setLength(Math.max(0, line.length() - 1));
      } else if (key >= ' ' && key < 127) {
        line.append((char) key);
      }
      environment.err().print(erase + line);
      environment.err().flush();
    }
    return Optional.empty();
  }

  /** Changes the last word only, so that several can be chosen with commas between them. */
  private void step(int by) {
    selected = Math.floorMod(selected + by, choices.size());
    line.replace(line.lastIndexOf(",") + 1, line.length(), choices.get(selected));
  }

  private static Optional<String> stty(Environment environment, String... arguments) {
    return Programs.output(
            environment,
            "stty",
            List.of(arguments),
            builder -> builder.redirectInput(ProcessBuilder.Redirect.INHERIT))
        .map(String::strip);
  }
}
