package dev.specify.packages;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A PEP 440 version. */
public final class Version implements Comparable<Version> {
  /** This program's version: that of the Spec Kit whose interface it keeps. */
  public static final String CURRENT = "1.0.1";

  private static final Pattern FORM =
      Pattern.compile(
          "v?(?:(\\d{1,18})!)?(\\d{1,18}(?:\\.\\d{1,18}){0,31})"
              + "(?:[-_.]?(alpha|beta|preview|pre|rc|a|b|c)[-_.]?(\\d{0,18}))?"
              + "(?:-(\\d{1,18})|[-_.]?(?:post|rev|r)[-_.]?(\\d{0,18}))?"
              + "(?:[-_.]?dev[-_.]?(\\d{0,18}))?"
              + "(?:\\+([a-z0-9]+(?:[-_.][a-z0-9]+){0,31}))?");
  private static final long ABSENT = -1;
  private static final long FINAL = 3;

  private final String text;
  private final long epoch;
  private final List<Long> release = new ArrayList<>();
  private final long stage;
  private final long stageNumber;
  private final long post;
  private final long dev;
  private final String local;

  private Version(String text, Matcher parts) {
    this.text = text;
    epoch = Math.max(0, number(parts.group(1)));
    for (String part : parts.group(2).split("\\.")) {
      release.add(number(part));
    }
    stage = parts.group(3) == null ? FINAL : Math.min(2, parts.group(3).charAt(0) - 'a');
    stageNumber = number(parts.group(4));
    post = Math.max(number(parts.group(5)), number(parts.group(6)));
    dev = number(parts.group(7));
    local = parts.group(8) == null ? "" : parts.group(8).replaceAll("[-_]", ".");
  }

  public static Optional<Version> parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    return parts.matches() ? Optional.of(new Version(text.strip(), parts)) : Optional.empty();
  }

  public static Version current() {
    return parse(CURRENT).orElseThrow();
  }

  @Override
  public int compareTo(Version other) {
    int order = compareWithoutLocal(other);
    return order != 0 ? order : compareLocal(local, other.local);
  }

  int compareWithoutLocal(Version other) {
    int length = Math.max(release.size(), other.release.size());
    int order = Arrays.compare(base(length), other.base(length));
    return order != 0 ? order : Arrays.compare(suffix(), other.suffix());
  }

  /** Whether the epoch and the first so many release numbers are the same. */
  boolean sharesRelease(Version other, int length) {
    return Arrays.equals(base(length), other.base(length));
  }

  boolean hasSameRelease(Version other) {
    return sharesRelease(other, Math.max(release.size(), other.release.size()));
  }

  int releaseLength() {
    return release.size();
  }

  boolean isPreRelease() {
    return stage != FINAL || dev != ABSENT;
  }

  boolean isPostRelease() {
    return post != ABSENT;
  }

  boolean hasLocal() {
    return !local.isEmpty();
  }

  private long[] base(int length) {
    long[] numbers = new long[length + 1];
    numbers[0] = epoch;
    for (int i = 0; i < Math.min(length, release.size()); i++) {
      numbers[i + 1] = release.get(i);
    }
    return numbers;
  }

  private long[] suffix() {
    boolean onlyDev = stage == FINAL && post == ABSENT && dev != ABSENT;
    return new long[] {
      onlyDev ? ABSENT : stage, stageNumber, post, dev == ABSENT ? Long.MAX_VALUE : dev
    };
  }

  /** Part by part; a number is above a word, and numbers compare as numbers. */
  private static int compareLocal(String left, String right) {
    Comparator<String> byPart =
        Comparator.<String, BigInteger>comparing(
                part -> part.matches("\\d+") ? new BigInteger(part) : BigInteger.valueOf(-1))
            .thenComparing(Comparator.naturalOrder());
    return Arrays.compare(left.split("\\."), right.split("\\."), byPart);
  }

  private static long number(@Nullable String digits) {
    return digits == null ? ABSENT : Long.parseLong("0" + digits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(base(1));
  }

  /** As it was written. */
  @Override
  public String toString() {
    return text;
  }
}
