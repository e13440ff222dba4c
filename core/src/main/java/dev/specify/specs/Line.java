package dev.specify.specs;

import java.util.Arrays;

/**
 * One line of a Markdown file.
 *
 * @param number counted from 1
 * @param raw as it is in the file
 * @param text with plain spaces and without comments; empty in code and front matter
 * @param level of a heading; otherwise 0
 */
public record Line(int number, String raw, String text, int level, boolean inCode) {
  /** A heading's words. */
  public String title() {
    return text.strip().substring(level).strip();
  }

  public int indent() {
    return text.length() - text.stripLeading().length();
  }

  /** Where the content of a list item starts, or -1 if the line starts none. */
  public int itemStart() {
    int at = indent();
    int marker = at;
    while (marker < text.length() && marker - at < 9 && Character.isDigit(text.charAt(marker))) {
      marker++;
    }
    boolean item =
        marker + 1 < text.length()
            && (marker > at ? ".)" : "-*+").indexOf(text.charAt(marker)) >= 0
            && Character.isWhitespace(text.charAt(marker + 1));
    return item ? text.length() - text.substring(marker + 1).stripLeading().length() : -1;
  }

  /** The text with its code spans blanked, so that what they quote is not taken as said. */
  public String prose() {
    if (text.indexOf('`') < 0) {
      return text;
    }
    char[] characters = text.toCharArray();
    for (int open = text.indexOf('`'); open >= 0; ) {
      int close = text.indexOf('`', open + 1);
      if (close < 0) {
        break;
      }
      Arrays.fill(characters, open, close + 1, ' ');
      open = text.indexOf('`', close + 1);
    }
    return new String(characters);
  }

  /** Web pages, word processors and French keyboards put in spaces that Java takes for letters. */
  static String withPlainSpaces(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ');
  }
}
