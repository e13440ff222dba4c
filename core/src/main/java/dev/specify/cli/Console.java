package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints: results on standard output, everything else on standard error. */
final class Console {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";

  private final Environment environment;
  private final boolean colour;
  private int statusLength;

  Console(Environment environment) {
    this.environment = environment;
    this.colour =
        environment.terminal()
            && !Environment.WINDOWS
            && environment.variable("NO_COLOR").isEmpty()
            && !environment.variable("TERM").orElse("").equals("dumb");
  }

  void line(String text) {
    data(printable(text) + "\n");
  }

  void heading(String text) {
    data(paint(BOLD, printable(text)) + "\n");
  }

  /** Content for another program to read, exactly as it is. */
  void data(String text) {
    wipeStatus();
    environment.out().print(text);
  }

  void json(Node value) {
    data(Json.write(value));
  }

  /** Rows with their columns lined up. */
  void table(String indent, List<List<String>> rows) {
    for (String line : align(rows)) {
      line(indent + line);
    }
  }

  /** Something to read that is not the command's result. */
  void aside(String text) {
    diagnostic(printable(text));
  }

  /** A passing state, which whatever is printed next wipes out. */
  void status(String text) {
    if (environment.terminal()) {
      wipeStatus();
      environment.err().print(printable(text));
      environment.err().flush();
      statusLength = text.length();
    }
  }

  /** Shows how far the download from an address has come. */
  ProgressBar progress(String address) {
    return new ProgressBar(this, address);
  }

  void note(String text) {
    diagnostic("note: " + printable(text));
  }

  void warn(String text) {
    diagnostic(paint(YELLOW, "warning:") + " " + printable(text));
  }

  void hint(String text) {
    text.lines().forEach(line -> diagnostic(paint(CYAN, "hint:") + " " + printable(line)));
  }

  void error(UserError error) {
    diagnostic(paint(RED, "error:") + " " + printable(error.problem()));
    error.reason().orElse("").lines().forEach(line -> diagnostic("  cause: " + printable(line)));
    error.hint().ifPresent(this::hint);
  }

  /** Text for the person at the terminal, left open for their answer. */
  void ask(String text) {
    wipeStatus();
    environment.out().flush();
    environment.err().print(printable(text));
    environment.err().flush();
  }

  static List<String> align(List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths.put(column, Math.max(widths.getOrDefault(column, 0), width(row.get(column))));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(widths.getOrDefault(column, 0) - width(cell) + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** A description cut to fit beside a name. */
  static String shorten(String description) {
    return Text.shorten(description, 72);
  }

  /** Chinese, Japanese and Korean characters take two columns of a terminal, and accents none. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
      width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return width;
  }

  private void diagnostic(String line) {
    wipeStatus();
    environment.out().flush();
    environment.err().print(line + "\n");
  }

  private void wipeStatus() {
    if (statusLength > 0) {
      environment.err().print("\r" + " ".repeat(statusLength) + "\r");
      statusLength = 0;
    }
  }

  private String paint(String code, String text) {
    return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }

  /** Names and descriptions come from packages, which must not be able to drive the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
