package dev.specify.run;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a run, or one of its steps, stands. */
public enum RunStatus {
  CREATED,
  RUNNING,
  PAUSED,
  COMPLETED,
  SKIPPED,
  FAILED,
  ABORTED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<RunStatus> named(String word) {
    return Stream.of(values()).filter(it -> it.word().equals(word)).findFirst();
  }
}
