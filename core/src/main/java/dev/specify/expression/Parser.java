package dev.specify.expression;

import dev.specify.io.Node;
import dev.specify.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one expression. From the loosest binding to the tightest:
 *
 * <pre>
 * pipeline   = or { "|" name [ "(" list ")" ] }
 * or         = and { "or" and }
 * and        = not { "and" not }
 * not        = "not" not | term [ operator term ]
 * term       = "(" pipeline ")" | "[" list "]" | text | number | true | false | none | path
 * </pre>
 */
final class Parser {
  /** Of brackets, filters and `not`s. Deeper than anyone writes, and far short of the stack. */
  private static final int DEPTH_LIMIT = 64;

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(?![\\w.])");
  private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in");

  private final String source;
  private int at;
  private int depth;

  private Parser(String source) {
    this.source = source;
  }

  static Expression parse(String source) {
    Parser parser = new Parser(source);
    Expression expression = parser.pipeline();
    if (parser.peek() != 0 || parser.at < source.length()) {
      throw parser.expected("the end");
    }
    return expression;
  }

  private Expression pipeline() {
    int outer = depth;
    descend();
    Expression expression = junction(false);
    while (take("|")) {
      descend();
      String name = name("a filter");
      List<Expression> arguments = take("(") ? list(")") : List.of();
      expression =
          new Expression.Filtered(expression, Filter.named(name, arguments.size()), arguments);
    }
    depth = outer;
    return expression;
  }

  private Expression junction(boolean all) {
    List<Expression> operands = new ArrayList<>();
    do {
      operands.add(all ? negation() : junction(true));
    } while (take(all ? "and" : "or"));
    return operands.size() == 1 ? operands.get(0) : new Expression.Junction(all, operands);
  }

  private Expression negation() {
    if (take("not")) {
      descend();
      Expression negated = new Expression.Not(negation());
      depth--;
      return negated;
    }
    Expression left = term();
    for (Operator operator : Operator.values()) {
      int start = at;
      if (Stream.of(operator.spelling().split(" ")).allMatch(this::take)) {
        return new Expression.Comparison(left, operator, term());
      }
      at = start;
    }
    return left;
  }

  private Expression term() {
    if (take("(")) {
      Expression inner = pipeline();
      require(")");
      return inner;
    }
    if (take("[")) {
      return new Expression.ListOf(list("]"));
    }
    if (peek() == '\'' || peek() == '"') {
      return new Expression.Literal(Node.of(quoted()));
    }
    Matcher number = NUMBER.matcher(source).region(at, source.length());
    if (number.lookingAt()) {
      Node value =
          Node.of(number.group())
              .decimal()
              .map(Node::of)
              .orElseThrow(() -> expected("a shorter number"));
      at = number.end();
      return new Expression.Literal(value);
    }
    int start = at;
    String name = name("a value");
    if (KEYWORDS.contains(name) || name.startsWith("-")) {
      at = start;
      throw expected("a value");
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "true", "false" -> new Expression.Literal(Node.of(Boolean.parseBoolean(name)));
      case "none", "null" -> new Expression.Literal(Node.NULL);
      default -> path(name);
    };
  }

  private Expression path(String first) {
    List<String> keys = new ArrayList<>(List.of(first));
    while (source.startsWith(".", at) || source.startsWith("[", at)) {
      if (source.charAt(at++) == '.') {
        keys.add(name("a name"));
      } else {
        keys.add(peek() == '\'' || peek() == '"' ? quoted() : name("an index"));
        require("]");
      }
    }
    return new Expression.Lookup(keys);
  }

  private List<Expression> list(String closer) {
    List<Expression> items = new ArrayList<>();
    while (!take(closer)) {
      items.add(pipeline());
      if (!take(",")) {
        require(closer);
        break;
      }
    }
    return items;
  }

  private String quoted() {
    int end = source.indexOf(source.charAt(at), at + 1);
    if (end < 0) {
      throw new Fault(
          "a quote is not closed", "close it; a text with ' in it goes between \" and \"");
    }
    String text = source.substring(at + 1, end);
    at = end + 1;
    return text;
  }

  private String name(String what) {
    peek();
    int start = at;
    while (isNamePart(at)) {
      at++;
    }
    if (at == start) {
      throw expected(what);
    }
    return source.substring(start, at);
  }

  private boolean isNamePart(int index) {
    return index < source.length()
        && (Character.isLetterOrDigit(source.charAt(index))
            || "_-:".indexOf(source.charAt(index)) >= 0);
  }

  private boolean take(String token) {
    peek();
    boolean found =
        source.startsWith(token, at) && !(isNamePart(at) && isNamePart(at + token.length()));
    at += found ? token.length() : 0;
    return found;
  }

  private void require(String token) {
    if (!take(token)) {
      throw expected("`" + token + "`");
    }
  }

  /** The next character that is not a blank, or 0 at the end. */
  private char peek() {
    while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
      at++;
    }
    return at < source.length() ? source.charAt(at) : 0;
  }

  private void descend() {
    if (++depth > DEPTH_LIMIT) {
      throw new Fault("it is nested more than " + DEPTH_LIMIT + " deep", "simplify it");
    }
  }

  private Fault expected(String what) {
    char next = peek();
    String found =
        at < source.length()
            ? "`" + Text.shorten(source.substring(at).strip(), 24) + "`"
            : "the end";
    String hint =
        "+-*/%".indexOf(next) >= 0
            ? "there is no arithmetic: work it out in a shell step"
            : next == '.'
                ? "to keep braces for another program, quote them: {{ '{{.Name}}' }}"
                : "join tests with and, or, not; to compare what a filter gives, write `(x | default(0)) > 1`";
    return new Fault("expected " + what + ", found " + found, hint);
  }
}
