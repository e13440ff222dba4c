package dev.specify.expression;

import dev.specify.io.Text;
import dev.specify.io.UserError;

/** Why an expression cannot be read or evaluated. {@link Template} adds which one it is. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Faults differ in who may overlook them. */
  enum Kind {
    /** Nobody. */
    WRONG,
    /** A name that is not there: `default` and a comparison with `none` may. */
    UNKNOWN,
    /** A part of something that has no value yet, such as a step that has not run: tests too. */
    NOT_YET
  }

  private final Kind kind;
  private final String hint;

  Fault(String reason, String hint) {
    this(Kind.WRONG, reason, hint);
  }

  Fault(Kind kind, String reason, String hint) {
    super(reason, null, false, false);
    this.kind = kind;
    this.hint = hint;
  }

  Kind kind() {
    return kind;
  }

  UserError in(String expression) {
    return new UserError(
        "cannot evaluate `" + Text.shorten(expression, 200) + "`", getMessage(), hint);
  }
}
