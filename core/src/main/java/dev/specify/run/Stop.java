package dev.specify.run;

import org.jspecify.annotations.Nullable;

/** Ends a run before its last step, from however deep. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final RunStatus status;

  /** The key of the step's result. */
  final String step;

  final String position;
  final boolean interrupted;

  Stop(
      RunStatus status, String step, String position, @Nullable String error, boolean interrupted) {
    super(error, null, false, false);
    this.status = status;
    this.step = step;
    this.position = position;
    this.interrupted = interrupted;
  }
}
