package dev.specify.expression;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a POSIX script's quoting, to refer to a variable in the way that each place needs. */
final class ShellQuoting {
  /** Stands for the next variable. No script can hold this character. */
  static final char MARK = '\0';

  private static final Pattern HERE = Pattern.compile("<<(-?)[ \\t]*(['\"]?)(\\\\?)([\\w.-]+)\\2");

  private enum Place {
    CODE,
    BACKTICKS,
    DOUBLE_QUOTES,
    SINGLE_QUOTES,
    ARITHMETIC,
    DOCUMENT
  }

  private record HereDocument(String delimiter, boolean indented, boolean literal) {}

  private final String script;
  private final Iterator<Map.Entry<String, String>> variables;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Place> places = new ArrayDeque<>(List.of(Place.CODE));
  private final Deque<HereDocument> announced = new ArrayDeque<>();
  private int at;

  ShellQuoting(String script, Map<String, String> variables) {
    this.script = script;
    this.variables = variables.entrySet().iterator();
  }

  String fill() {
    copyUntil(script.length());
    return out.toString();
  }

  private void copyUntil(int end) {
    while (at < end) {
      Place place = places.getFirst();
      if (sees(String.valueOf(MARK))) {
        refer(place);
      } else if (place == Place.SINGLE_QUOTES) {
        leaveAt("'");
      } else if (sees("\\" + MARK) || sees("$" + MARK)) {
        // Meant as itself, and must not act on the reference.
        out.append('\\');
        copy(1);
      } else if (!enterSubstitution(place)) {
        switch (place) {
          case CODE, BACKTICKS -> code();
          case ARITHMETIC -> arithmetic();
          case DOUBLE_QUOTES -> leaveAt("\"");
          default -> copy(1);
        }
      }
    }
  }

  private boolean enterSubstitution(Place place) {
    if (sees("\\")) {
      copy(2);
      return true;
    }
    if (sees("`") && place == Place.BACKTICKS) {
      leaveAt("`");
      return true;
    }
    return enter("$((", Place.ARITHMETIC) || enter("$(", Place.CODE) || enter("`", Place.BACKTICKS);
  }

  private void code() {
    Matcher here = HERE.matcher(script).region(at, script.length());
    if (sees("<<<")) {
      copy(3);
    } else if (sees("<<") && here.lookingAt()) {
      boolean literal = !here.group(2).isEmpty() || !here.group(3).isEmpty();
      announced.add(new HereDocument(here.group(4), !here.group(1).isEmpty(), literal));
      // Without its quotes the document can refer to variables; its own text is escaped instead.
      out.append("<<").append(here.group(1)).append(' ').append(here.group(4));
      at = here.end();
    } else if (sees("\n")) {
      copy(1);
      while (!announced.isEmpty()) {
        document(announced.remove());
      }
    } else if (sees("#") && (at == 0 || " \t\n;&|(".indexOf(script.charAt(at - 1)) >= 0)) {
      escapeUntil(endOfLine(at), "");
    } else if (!enter("'", Place.SINGLE_QUOTES)
        && !enter("\"", Place.DOUBLE_QUOTES)
        && !enter("(", Place.CODE)) {
      leaveAt(")");
    }
  }

  private void arithmetic() {
    if (sees("))")) {
      leaveAt("))");
    } else if (sees("(")) {
      // Up to its own bracket, which must not be taken for half of the end.
      copy(1);
      while (at < script.length() && !sees(")")) {
        copyUntil(at + 1);
      }
      copy(1);
    } else {
      copy(1);
    }
  }

  private void document(HereDocument document) {
    int end = at;
    while (end < script.length()) {
      String line = script.substring(end, endOfLine(end));
      if ((document.indented() ? line.replaceFirst("^\\t+", "") : line)
          .equals(document.delimiter())) {
        break;
      }
      end = Math.min(script.length(), endOfLine(end) + 1);
    }
    if (document.literal()) {
      escapeUntil(end, "\\$`");
    } else {
      int outer = places.size();
      places.push(Place.DOCUMENT);
      copyUntil(end);
      while (places.size() > outer) {
        places.pop();
      }
    }
    copy(Math.min(script.length(), endOfLine(at) + 1) - at);
  }

  private void escapeUntil(int end, String special) {
    while (at < end) {
      if (script.charAt(at) == MARK) {
        refer(Place.DOCUMENT);
      } else {
        out.append(special.indexOf(script.charAt(at)) >= 0 ? "\\" : "");
        copy(1);
      }
    }
  }

  private void refer(Place place) {
    Map.Entry<String, String> variable = variables.next();
    // Some shells run what they find in a variable that is used as a number.
    if (place == Place.ARITHMETIC && !variable.getValue().matches("\\s*-?\\d+\\s*")) {
      throw new UserError(
          Values.describe(Node.of(variable.getValue()))
              + " is not a whole number, and stands in `$(( ))`",
          "give it a whole number");
    }
    String reference = "${" + variable.getKey() + "}";
    out.append(
        switch (place) {
          case CODE, BACKTICKS -> '"' + reference + '"';
          case SINGLE_QUOTES -> "'\"" + reference + "\"'";
          case DOUBLE_QUOTES, DOCUMENT, ARITHMETIC -> reference;
        });
    at++;
  }

  private boolean enter(String opener, Place place) {
    boolean found = sees(opener);
    if (found) {
      places.push(place);
      copy(opener.length());
    }
    return found;
  }

  /** Copies the closer and leaves the place, or else copies one character. */
  private void leaveAt(String closer) {
    boolean found = sees(closer);
    if (found && places.size() > 1) {
      places.pop();
    }
    copy(found ? closer.length() : 1);
  }

  private int endOfLine(int from) {
    int end = script.indexOf('\n', from);
    return end < 0 ? script.length() : end;
  }

  private boolean sees(String text) {
    return script.startsWith(text, at);
  }

  private void copy(int length) {
    int end = Math.min(script.length(), at + length);
    out.append(script, at, end);
    at = end;
  }
}
