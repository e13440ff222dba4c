package dev.specify.expression;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A text with `{{ … }}` blocks in it. Every failure is a {@link UserError} that names the block.
 */
public final class Template {
  /**
   * @param text what stands there, with the braces if it is a block
   */
  record Part(String text, boolean isBlock) {
    /** Reads the block, and does something with it. */
    <T> T with(Function<Expression, T> use) {
      try {
        return use.apply(Parser.parse(text.substring(2, text.length() - 2)));
      } catch (Fault fault) {
        throw fault.in(text);
      }
    }

    Node value(Node scope) {
      return isBlock ? with(expression -> expression.evaluate(scope)) : Node.of(text);
    }
  }

  private final List<Part> parts;

  private Template(List<Part> parts) {
    this.parts = parts;
  }

  public static Template of(String text) {
    List<Part> parts = new ArrayList<>();
    int done = 0;
    for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", done)) {
      int end = endOfBlock(text, open);
      if (end < 0) {
        break;
      }
      parts.add(new Part(text.substring(done, open), false));
      parts.add(new Part(text.substring(open, end), true));
      done = end;
    }
    parts.add(new Part(text.substring(done), false));
    return new Template(parts);
  }

  /** A value with every text in it evaluated, at any depth. */
  public static Node evaluate(Node value, Node scope) {
    return switch (value.kind()) {
      case STRING -> of(value.textOr("")).value(scope);
      case LIST -> Node.list(value.items().stream().map(item -> evaluate(item, scope)).toList());
      case MAPPING -> {
        Map<String, Node> entries = new LinkedHashMap<>();
        value.entries().forEach((key, entry) -> entries.put(key, evaluate(entry, scope)));
        yield Node.mapping(entries);
      }
      default -> value;
    };
  }

  /** A text that is one block keeps the type of the block's value. */
  public Node value(Node scope) {
    return isOneBlock() ? parts.get(1).value(scope) : Node.of(text(scope));
  }

  public String text(Node scope) {
    return parts.stream().map(part -> Values.text(part.value(scope))).collect(joining());
  }

  public boolean holds(Node scope) {
    return isOneBlock()
        ? parts.get(1).with(expression -> expression.holds(scope))
        : Values.isTrue(Node.of(text(scope)));
  }

  public ShellScript shell(Node scope) {
    return ShellScript.of(parts, scope);
  }

  /** With its blocks as they stand in the file. */
  public String written() {
    return parts.stream().map(Part::text).collect(joining());
  }

  public boolean isOneBlock() {
    return parts.size() == 3 && parts.get(0).text().isBlank() && parts.get(2).text().isBlank();
  }

  public boolean hasBlock() {
    return parts.size() > 1;
  }

  /** What is wrong with the blocks, as far as can be told without values. */
  public List<UserError> faults() {
    List<UserError> faults = new ArrayList<>();
    for (Part part : parts) {
      try {
        if (part.isBlock()) {
          part.with(expression -> expression);
        }
      } catch (UserError fault) {
        faults.add(fault);
      }
    }
    return faults;
  }

  /** Braces in quotes do not close a block, unless the quote is itself never closed. */
  private static int endOfBlock(String text, int open) {
    for (int at = open + 2; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\'' || c == '"') {
        at = Math.max(at, text.indexOf(c, at + 1));
      } else if (text.startsWith("}}", at)) {
        return at + 2;
      }
    }
    int first = text.indexOf("}}", open + 2);
    return first < 0 ? -1 : first + 2;
  }
}
