package dev.specify.expression;

import dev.specify.io.Node;

/** The comparisons. */
enum Operator {
  EQUAL("=="),
  UNEQUAL("!="),
  AT_LEAST(">="),
  AT_MOST("<="),
  GREATER(">"),
  LESS("<"),
  NOT_IN("not in"),
  IN("in");

  private final String spelling;

  Operator(String spelling) {
    this.spelling = spelling;
  }

  String spelling() {
    return spelling;
  }

  boolean holds(Node left, Node right) {
    return switch (this) {
      case EQUAL -> Values.equal(left, right);
      case UNEQUAL -> !Values.equal(left, right);
      case AT_LEAST -> Values.order(left, right) >= 0;
      case AT_MOST -> Values.order(left, right) <= 0;
      case GREATER -> Values.order(left, right) > 0;
      case LESS -> Values.order(left, right) < 0;
      case NOT_IN -> !Values.contains(right, left);
      case IN -> Values.contains(right, left);
    };
  }
}
