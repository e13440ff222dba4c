package dev.specify.expression;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Node;
import dev.specify.io.Text;
import java.util.stream.IntStream;

/**
 * What values mean as text, as truth, and beside one another. Spec Kit's spellings are Python's.
 */
public final class Values {
  private Values() {}

  public static String text(Node value) {
    return switch (value.kind()) {
      case NULL -> "";
      case STRING -> value.textOr("");
      default -> literal(value);
    };
  }

  static boolean isTrue(Node value) {
    return switch (value.kind()) {
      case NULL -> false;
      case BOOLEAN -> value.boolOr(false);
      case NUMBER -> value.decimal().map(number -> number.signum() != 0).orElse(true);
      case STRING -> !text(value).isEmpty() && !text(value).strip().equalsIgnoreCase("false");
      case LIST -> !value.items().isEmpty();
      case MAPPING -> !value.entries().isEmpty();
    };
  }

  static boolean equal(Node left, Node right) {
    if (left.kind() != right.kind()) {
      return false;
    }
    if (left.isList()) {
      return left.items().size() == right.items().size()
          && IntStream.range(0, left.items().size())
              .allMatch(i -> equal(left.items().get(i), right.items().get(i)));
    }
    boolean numbers = left.kind() == Node.Kind.NUMBER && areNumeric(left, right);
    return numbers ? order(left, right) == 0 : left.equals(right);
  }

  static int order(Node left, Node right) {
    if (areNumeric(left, right)) {
      return left.decimal().orElseThrow().compareTo(right.decimal().orElseThrow());
    }
    if (left.kind() == Node.Kind.STRING && right.kind() == Node.Kind.STRING) {
      return text(left).compareTo(text(right));
    }
    throw new Fault(
        describe(left) + " and " + describe(right) + " have no order",
        "compare two numbers or two texts; `(x | default(0))` gives a missing number a value");
  }

  static boolean contains(Node whole, Node part) {
    return switch (whole.kind()) {
      case NULL -> false;
      case LIST -> whole.items().stream().anyMatch(item -> equal(item, part));
      case MAPPING -> whole.entries().containsKey(text(part));
      case STRING -> !part.isNull() && text(whole).contains(text(part));
      default ->
          throw new Fault(
              describe(whole) + " cannot contain anything", "look in a text, a list or a mapping");
    };
  }

  /** For a message. */
  public static String describe(Node value) {
    return Text.shorten(literal(value), 60);
  }

  private static boolean areNumeric(Node left, Node right) {
    return left.decimal().isPresent() && right.decimal().isPresent();
  }

  private static String literal(Node value) {
    return switch (value.kind()) {
      case NULL -> "None";
      case BOOLEAN -> value.boolOr(false) ? "True" : "False";
      case NUMBER -> value.textOr("");
      case STRING -> quoted(value.textOr(""));
      case LIST -> value.items().stream().map(Values::literal).collect(joining(", ", "[", "]"));
      case MAPPING ->
          value.entries().entrySet().stream()
              .map(entry -> quoted(entry.getKey()) + ": " + literal(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    };
  }

  private static String quoted(String text) {
    String escaped =
        text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    return text.contains("'") && !text.contains("\"")
        ? '"' + escaped + '"'
        : "'" + escaped.replace("'", "\\'") + "'";
  }
}
