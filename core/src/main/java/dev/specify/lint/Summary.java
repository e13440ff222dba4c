package dev.specify.lint;

import dev.specify.io.Text;
import dev.specify.specs.Requirement;
import java.util.regex.Pattern;

/** Puts spec text on one line. */
final class Summary {
  private static final int LONGEST = 200;
  private static final Pattern LEAD =
      Pattern.compile("^[\\]_`~ ]{0,6}(?:[(（][^)）]{0,120}[)）])?[ :：|—–-]{0,6}");

  private Summary() {}

  /** What a requirement says, without its id and markup. */
  static String statement(Requirement requirement) {
    String text = requirement.text();
    String rest = text.substring(text.indexOf(requirement.id()) + requirement.id().length());
    return LEAD.matcher(Text.oneLine(rest.replace("**", ""))).replaceFirst("");
  }

  static String shorten(String text) {
    return Text.shorten(text, LONGEST);
  }
}
