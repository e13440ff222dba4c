package dev.specify.io;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Times as Spec Kit's state files spell them. */
public final class Timestamps {
  private Timestamps() {}

  /** Like `2026-01-02T03:04:05.123456+00:00`. Built by hand: a formatter is slow to load. */
  public static String now() {
    LocalDateTime now = LocalDateTime.ofInstant(Instant.now(), ZoneOffset.UTC);
    return now.toLocalDate()
        + ("T" + pad(now.getHour(), 2) + ":" + pad(now.getMinute(), 2))
        + (":" + pad(now.getSecond(), 2) + "." + pad(now.getNano() / 1000, 6) + "+00:00");
  }

  private static String pad(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(width - digits.length()) + digits;
  }
}
