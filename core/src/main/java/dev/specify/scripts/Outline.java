package dev.specify.scripts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells, line by line, which section of a context file each line is in. */
final class Outline {
  private static final Pattern HEADING = Pattern.compile("#{1,6}[ \t]");
  private static final Pattern FENCE = Pattern.compile(" *(`{3,}|~{3,})");

  /** The mark and the trailing space of a line whose characters are bytes. */
  private static final Pattern PADDING = Pattern.compile("^\\xEF\\xBB\\xBF|\\s+\\z");

  /**
   * Where a line is.
   *
   * @param section its heading; empty in the manual additions and in other tools' marked blocks
   */
  record Place(String section, boolean code) {}

  private String section = "";
  private String fence = "";
  private boolean manual;

  Place next(String line) {
    String text = PADDING.matcher(line).replaceAll("");
    Matcher marks = FENCE.matcher(text);
    if (!fence.isEmpty()) {
      fence = marks.lookingAt() && marks.group(1).startsWith(fence) ? "" : fence;
      return new Place(section, true);
    }
    if (manual) {
      manual = !text.contains("<!-- MANUAL ADDITIONS END -->");
    } else if (text.startsWith("<!--") && text.endsWith(" START -->")) {
      section = "";
      manual = text.equals("<!-- MANUAL ADDITIONS START -->");
    } else if (marks.lookingAt()) {
      fence = marks.group(1);
    } else if (HEADING.matcher(text).lookingAt()) {
      section = text;
    }
    return new Place(section, !fence.isEmpty());
  }
}
