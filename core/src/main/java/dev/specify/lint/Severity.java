package dev.specify.lint;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How much a rule's findings count. */
public enum Severity {
  OFF,
  WARNING,
  ERROR;

  static Optional<Severity> named(String word) {
    return Stream.of(values()).filter(it -> it.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
