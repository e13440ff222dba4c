package dev.specify.doctor;

/**
 * One thing that is wrong with a project.
 *
 * @param fixable whether `--fix` mends it
 */
public record Finding(
    Code code, Severity severity, String path, String message, String remedy, boolean fixable) {
  static final String FIX = "run `specify doctor --fix`";

  static Finding error(Code code, String path, String message, String remedy) {
    return new Finding(code, Severity.ERROR, path, message, remedy, false);
  }

  static Finding warning(Code code, String path, String message, String remedy) {
    return new Finding(code, Severity.WARNING, path, message, remedy, false);
  }

  Finding asFixable() {
    return new Finding(code, severity, path, message, FIX, true);
  }

  Finding withRemedy(String other, boolean byFix) {
    return new Finding(code, severity, path, message, other, byFix);
  }

  boolean isSameFault(Finding other) {
    return code == other.code && path.equals(other.path);
  }
}
