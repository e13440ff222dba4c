package dev.specify.cli;

import dev.specify.io.UserError;

/** A command line that cannot be understood. */
final class UsageError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String hint;

  UsageError(String problem, String hint) {
    super(problem);
    this.hint = hint;
  }

  UserError toUserError() {
    return new UserError(String.valueOf(getMessage()), hint);
  }
}
