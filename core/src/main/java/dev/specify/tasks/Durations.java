package dev.specify.tasks;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people type them. */
public final class Durations {
  public static final String FORMS = "seconds, or a number with a unit, as in 90s, 30m, 2h or 1d";

  private static final Pattern FORM = Pattern.compile("(\\d{1,9}) ?([smhd]?)");
  private static final Duration LONGEST = Duration.ofDays(365);

  private Durations() {}

  /** Nothing unless it is between a second and a year. */
  public static Optional<Duration> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      return Optional.empty();
    }
    ChronoUnit unit =
        switch (form.group(2)) {
          case "m" -> ChronoUnit.MINUTES;
          case "h" -> ChronoUnit.HOURS;
          case "d" -> ChronoUnit.DAYS;
          default -> ChronoUnit.SECONDS;
        };
    return Optional.of(Duration.of(Long.parseLong(form.group(1)), unit))
        .filter(it -> !it.isZero() && it.compareTo(LONGEST) <= 0);
  }
}
