package dev.specify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/**
 * Asks the person at the terminal. With no terminal nothing is asked, but a piped answer counts.
 */
final class Questions {
  /** Agents and CI jobs leave standard input open without ever writing to it. */
  private static final int PIPE_PATIENCE_SECONDS = 2;

  private final Environment environment;
  private final Console console;

  Questions(Context context) {
    this.environment = context.environment();
    this.console = context.console();
  }

  /** Says so if the answer is no. */
  boolean confirm(String question) {
    boolean agreed = agrees(question);
    if (!agreed) {
      console.note("cancelled");
    }
    return agreed;
  }

  boolean agrees(String question) {
    Optional<String> answer = environment.terminal() ? ask(question + " [y/N] ") : pipedLine();
    if (answer.isEmpty()) {
      throw unanswered(question);
    }
    return List.of("y", "yes").contains(answer.get().toLowerCase(Locale.ROOT));
  }

  static UserError unanswered(String question) {
    return new UserError("this needs your agreement: " + question, "add --yes to agree");
  }

  /**
   * Shows a numbered menu until the answer names one choice, or several if that is allowed.
   *
   * @param choices each key with its description
   */
  List<String> choose(String question, Map<String, String> choices, String usual, boolean several) {
    List<String> keys = List.copyOf(choices.keySet());
    console.ask(question + "\n" + menu(choices) + "\n");
    while (true) {
      console.ask(
          "Arrow keys, number or name"
              + (several ? "; commas for several" : "")
              + " ["
              + usual
              + "]: ");
      String answer =
          LineEditor.read(environment, keys, usual, this::line)
              .orElseThrow(
                  () ->
                      new UserError(
                          "nothing was chosen", "`--help` shows the flag for this choice"));
      List<String> chosen = new ArrayList<>();
      for (String word : (answer.isEmpty() ? usual : answer).split("[,\\s]+")) {
        int number = Node.of(word).integerOr(0);
        chosen.add(
            number >= 1 && number <= keys.size()
                ? keys.get(number - 1)
                : word.toLowerCase(Locale.ROOT));
      }
      if (!chosen.isEmpty() && keys.containsAll(chosen) && (several || chosen.size() == 1)) {
        return chosen;
      }
      console.ask("That is not on the menu.\n");
    }
  }

  /** Asks for one of the options. Enter alone picks none; the end of input picks the last. */
  String pick(String question, List<String> options) {
    console.aside(question);
    options.forEach(option -> console.aside("  " + (options.indexOf(option) + 1) + " " + option));
    while (true) {
      console.ask("Number or name: ");
      try {
        Optional<String> typed = comingLine().get();
        if (typed.isEmpty()) {
          console.aside("");
          return options.get(options.size() - 1);
        }
        String answer = typed.get();
        for (int i = 0; i < options.size(); i++) {
          if (answer.equals(String.valueOf(i + 1)) || answer.equalsIgnoreCase(options.get(i))) {
            return options.get(i);
          }
        }
      } catch (InterruptedException | ExecutionException interrupted) {
        throw new ChildProcess.Interrupted();
      }
    }
  }

  /** A long menu has two columns, so that it fits on a screen. */
  private static String menu(Map<String, String> choices) {
    int height = choices.size() > 10 ? (choices.size() + 1) / 2 : choices.size();
    List<List<String>> rows = new ArrayList<>();
    int index = 0;
    for (Map.Entry<String, String> choice : choices.entrySet()) {
      if (index < height) {
        rows.add(new ArrayList<>());
      }
      String number = (index < 9 ? "  " : " ") + (index + 1);
      rows.get(index++ % height).addAll(List.of(number + " " + choice.getKey(), choice.getValue()));
    }
    return String.join("\n", Console.align(rows));
  }

  private Optional<String> ask(String prompt) {
    console.ask(prompt);
    return line();
  }

  private Optional<String> pipedLine() {
    return comingLine()
        .completeOnTimeout(Optional.empty(), PIPE_PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Read on another thread, since a read can be neither timed nor interrupted. */
  private CompletableFuture<Optional<String>> comingLine() {
    CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
    Thread reader = new Thread(() -> answer.complete(line()));
    reader.setDaemon(true);
    reader.start();
    return answer;
  }

  /** Byte by byte, so that the answer to the next question is left where it is. */
  private Optional<String> line() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      int next = environment.in().read();
      for (; next >= 0 && next != '\n' && line.size() < 4096; next = environment.in().read()) {
        line.write(next);
      }
      return next < 0 && line.size() == 0
          ? Optional.empty()
          : Optional.of(line.toString(UTF_8).strip());
    } catch (IOException closed) {
      return Optional.empty();
    }
  }
}
