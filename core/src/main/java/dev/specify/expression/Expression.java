package dev.specify.expression;

import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.Text;
import java.util.List;
import java.util.Set;

/** A parsed expression. */
sealed interface Expression {
  /**
   * @param scope a mapping of the names that a path may start with
   */
  Node evaluate(Node scope);

  /** The value, or null where evaluating it meets one of these faults. */
  default Node orNull(Node scope, Fault.Kind... overlooked) {
    try {
      return evaluate(scope);
    } catch (Fault fault) {
      if (List.of(overlooked).contains(fault.kind())) {
        return Node.NULL;
      }
      throw fault;
    }
  }

  default boolean holds(Node scope) {
    return Values.isTrue(orNull(scope, Fault.Kind.NOT_YET));
  }

  record Literal(Node value) implements Expression {
    @Override
    public Node evaluate(Node scope) {
      return value;
    }
  }

  record ListOf(List<Expression> items) implements Expression {
    @Override
    public Node evaluate(Node scope) {
      return Node.list(items.stream().map(item -> item.evaluate(scope)).toList());
    }
  }

  /** Such as `steps.list.output.data[0]`; an index is a key like any other. */
  record Lookup(List<String> keys) implements Expression {
    private static final String OR_DEFAULT = "if it may be missing, add `| default(…)`";

    @Override
    public Node evaluate(Node scope) {
      Node value = scope;
      for (int i = 0; i < keys.size(); i++) {
        value = child(value, keys.get(i), String.join(".", keys.subList(0, i)));
      }
      return value;
    }

    private static Node child(Node parent, String key, String path) {
      if (parent.entries().containsKey(key)) {
        return parent.get(key);
      }
      int index = Node.of(key).integerOr(-1);
      if (index >= 0 && index < parent.items().size()) {
        return parent.items().get(index);
      }
      if (parent.isNull()) {
        throw new Fault(
            Fault.Kind.NOT_YET, "`" + path + "` has no value at this point", OR_DEFAULT);
      }
      Set<String> known = parent.entries().keySet();
      if (path.isEmpty()) {
        throw new Fault(
            "`" + key + "` is not a name",
            "put text in quotes, or start with one of " + String.join(", ", known));
      }
      throw new Fault(
          Fault.Kind.UNKNOWN,
          "`"
              + path
              + "` has no `"
              + key
              + "`; it "
              + (known.isEmpty()
                  ? "is " + Values.describe(parent)
                  : "has " + Text.shorten(String.join(", ", known), 200)),
          Suggestion.among(key, known) + OR_DEFAULT);
    }
  }

  record Not(Expression operand) implements Expression {
    @Override
    public Node evaluate(Node scope) {
      return Node.of(!operand.holds(scope));
    }
  }

  /** `and` or `or`. It stops at the first operand that decides, so one can guard the next. */
  record Junction(boolean all, List<Expression> operands) implements Expression {
    @Override
    public Node evaluate(Node scope) {
      return Node.of(
          all
              ? operands.stream().allMatch(it -> it.holds(scope))
              : operands.stream().anyMatch(it -> it.holds(scope)));
    }
  }

  record Comparison(Expression left, Operator operator, Expression right) implements Expression {
    @Override
    public Node evaluate(Node scope) {
      return Node.of(operator.holds(operand(left, right, scope), operand(right, left, scope)));
    }

    private static Node operand(Expression own, Expression other, Node scope) {
      boolean asksIfMissing = other instanceof Literal literal && literal.value().isNull();
      return asksIfMissing
          ? own.orNull(scope, Fault.Kind.NOT_YET, Fault.Kind.UNKNOWN)
          : own.orNull(scope, Fault.Kind.NOT_YET);
    }
  }

  record Filtered(Expression input, Filter filter, List<Expression> arguments)
      implements Expression {
    @Override
    public Node evaluate(Node scope) {
      Node value =
          filter == Filter.DEFAULT
              ? input.orNull(scope, Fault.Kind.NOT_YET, Fault.Kind.UNKNOWN)
              : input.evaluate(scope);
      return filter.apply(
          value, () -> arguments.stream().findFirst().map(it -> it.evaluate(scope)));
    }
  }
}
