package dev.specify.io;

import java.util.ArrayList;
import java.util.List;

/** Splits and quotes words as a POSIX shell does, expanding nothing. */
public final class ShellWords {
  private ShellWords() {}

  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (started) {
          words.add(word.toString());
        }
        word.setLength(0);
        started = false;
        continue;
      }
      started = true;
      if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        i += isEscape(text, i, quote) ? 1 : 0;
        word.append(text.charAt(i));
      }
    }
    if (quote != 0) {
      throw new UserError("a quote is not closed in `" + text + "`", "close it");
    }
    if (started) {
      words.add(word.toString());
    }
    return words;
  }

  /** The text as one word that a shell takes literally. */
  public static String quote(String text) {
    boolean plain =
        text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-./:=@,+".indexOf(c) >= 0);
    return plain && !text.isEmpty() ? text : inQuotes(text);
  }

  /** The same for PowerShell, which takes the typographic single quotes for quotes as well. */
  public static String quoteForPowerShell(String text) {
    return "'" + text.replaceAll("['\\x{2018}-\\x{201B}]", "$0$0") + "'";
  }

  /** A line for `eval`. */
  public static String assignment(String name, String value) {
    return name + "=" + inQuotes(value);
  }

  private static String inQuotes(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static boolean isEscape(String text, int at, char quote) {
    return text.charAt(at) == '\\'
        && at + 1 < text.length()
        && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(text.charAt(at + 1)) >= 0));
  }
}
