package dev.specify.doctor;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Only an error fails a command. */
public enum Severity {
  ERROR,
  WARNING;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The one word for a whole report. */
  public static String overall(List<Severity> all) {
    return all.isEmpty() ? "ok" : Collections.min(all).word();
  }
}
