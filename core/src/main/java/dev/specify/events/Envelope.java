package dev.specify.events;

import dev.specify.io.Json;
import dev.specify.io.Node;
import java.util.Arrays;
import java.util.Optional;

/** The form in which an agent wants a handler's output. */
public enum Envelope {
  PLAIN("plain"),
  HOOK_OUTPUT("hookSpecificOutput"),
  CONTEXT("additionalContext"),
  SNAKE_CONTEXT("additional_context"),
  DECISION("hook_specific_output"),
  SUPPRESS("suppress");

  private final String word;

  Envelope(String word) {
    this.word = word;
  }

  public String word() {
    return word;
  }

  public static Optional<Envelope> named(String word) {
    return Arrays.stream(values()).filter(envelope -> envelope.word.equals(word)).findFirst();
  }

  /**
   * @param nativeEvent the agent's name for the event; may be empty
   */
  public String wrap(String output, String nativeEvent) {
    Node context = Node.mapping().with(CONTEXT.word, output);
    Node snakeContext = Node.mapping().with(SNAKE_CONTEXT.word, output);
    Node named = nativeEvent.isEmpty() ? context : context.with("hookEventName", nativeEvent);
    String wrapped =
        switch (this) {
          case PLAIN -> output;
          case SUPPRESS -> "";
          case CONTEXT -> line(context);
          case SNAKE_CONTEXT -> line(snakeContext);
          case HOOK_OUTPUT -> line(Node.mapping().with(word, named));
          case DECISION -> line(Node.mapping().with("decision", "allow").with(word, snakeContext));
        };
    return output.isEmpty() ? "" : wrapped;
  }

  private static String line(Node value) {
    return Json.writeLine(value) + "\n";
  }
}
