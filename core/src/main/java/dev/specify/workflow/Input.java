package dev.specify.workflow;

import dev.specify.expression.Values;
import dev.specify.io.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A value that a workflow is started with.
 *
 * @param choices empty if any value will do
 */
public record Input(
    String name, Type type, boolean required, Node fallback, List<Node> choices, String prompt) {
  /** What a given text is converted to. */
  public enum Type {
    STRING,
    NUMBER,
    BOOLEAN;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The value in this input's type, if it has that type and is one of the choices. */
  Optional<Node> convert(Node value) {
    return typed(value)
        .filter(
            typed ->
                isAuto(typed)
                    || choices.isEmpty()
                    || choices.stream()
                        .anyMatch(choice -> typed(choice).equals(Optional.of(typed))));
  }

  /** Whether the value stands for the project's default agent. */
  public boolean isAuto(Node value) {
    return name.equals("integration") && value.textOr("").equals("auto");
  }

  String complaint(Node value) {
    String wanted =
        typed(value).isEmpty() ? "a " + type.word() : "one of " + Values.text(Node.list(choices));
    return "`" + name + "` must be " + wanted + ", not " + Values.describe(value);
  }

  private Optional<Node> typed(Node value) {
    return switch (type) {
      case NUMBER -> value.decimal().map(Node::of);
      case BOOLEAN ->
          switch (value.textOr("").strip().toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes" -> Optional.of(Node.of(true));
            case "false", "0", "no" -> Optional.of(Node.of(false));
            default -> Optional.empty();
          };
      case STRING -> value.text().map(Node::of);
    };
  }
}
