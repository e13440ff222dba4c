package dev.specify.specs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of ids. Every repetition in these patterns is bounded, so none can run away. */
public final class Ids {
  static final String TASK = "T-?\\d{1,6}(?:\\.\\d{1,4}){0,4}[a-zA-Z]?['′]?(?![A-Za-z0-9])";
  static final String REQUIREMENT =
      "(?:(?:N?FR|NF|SC|REQ|AC|EC|[A-Z]{2,10}-REQ)-{1,2}(?:[A-Z]{1,8}-?)?|N?FR|R(?=\\d{3}))\\d{1,6}(?:\\.\\d{1,4}){0,4}[a-zA-Z]?(?![A-Za-z0-9])";

  private static final int LONGEST_RANGE = 200;

  /** In one text. Ranges could otherwise make a line of a megabyte into millions of ids. */
  private static final int MOST_CITATIONS = 5000;

  private static final Pattern CITED = Pattern.compile("(?<![A-Za-z0-9#-])" + REQUIREMENT);
  private static final Pattern CONTINUED =
      Pattern.compile(
          "(/| ?(?:\\.\\.\\.?|[–—~〜～-]|through|to) ?)((?:[A-Z]{1,10}-){0,2}[A-Z]?)(\\d{1,6})(?![A-Za-z0-9])");
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(\\d{1,6})");

  /**
   * A requirement that a text names.
   *
   * @param implied whether it only lies inside a range, where a gap is no mistake
   */
  public record Citation(String id, boolean implied) {}

  private Ids() {}

  /** One form for the spellings of an id: `FR-3`, `fr-003` and `FR--003` are the same. */
  public static String key(String id) {
    StringBuilder key = new StringBuilder();
    boolean inNumber = false;
    for (int i = 0; i < id.length(); i++) {
      char c = Character.toUpperCase(id.charAt(i));
      boolean padding =
          c == '0' && !inNumber && i + 1 < id.length() && Character.isDigit(id.charAt(i + 1));
      if (!padding && c != '-') {
        key.append(c);
        inNumber = Character.isDigit(c);
      }
    }
    return key.toString();
  }

  /** The requirements of its own feature that a text names, with ranges written out. */
  public static List<Citation> citedIn(String text) {
    if (!text.contains("R") && !text.contains("C-") && !text.contains("NF-")) {
      return List.of();
    }
    List<Citation> cited = new ArrayList<>();
    Matcher id = CITED.matcher(text);
    Matcher more = CONTINUED.matcher(text);
    for (int from = 0; cited.size() < MOST_CITATIONS && id.find(from); ) {
      cited.add(new Citation(id.group(), false));
      from = id.end();
      Matcher first = NUMBERED.matcher(id.group());
      int previous = first.matches() ? Integer.parseInt(first.group(2)) : -1;
      while (previous >= 0
          && cited.size() < MOST_CITATIONS
          && more.region(from, text.length()).lookingAt()
          && continues(first, more)) {
        int last = Integer.parseInt(more.group(3));
        int start = more.group(1).equals("/") ? last : previous + 1;
        for (int n = Math.max(start, last - LONGEST_RANGE); n <= last; n++) {
          String digits = Integer.toString(n);
          cited.add(
              new Citation(
                  first.group(1)
                      + "0".repeat(Math.max(0, first.group(2).length() - digits.length()))
                      + digits,
                  n < last));
        }
        previous = last;
        from = more.end();
      }
    }
    return cited;
  }

  /** `FR-001 to 5 users` is no range: a bare number must be written like the first. */
  private static boolean continues(Matcher first, Matcher more) {
    return more.group(2).isEmpty()
        ? more.group(3).length() == first.group(2).length()
        : more.group(2).equals(first.group(1));
  }
}
