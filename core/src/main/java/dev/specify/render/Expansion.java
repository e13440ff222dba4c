package dev.specify.render;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an agent expands or runs in a command's text, and the spellings that it leaves alone. */
public enum Expansion {
  NONE,
  CLAUDE,
  GEMINI,
  OPENCODE,
  PI;

  private static final Pattern DOLLAR = Pattern.compile("\\$(\\d+|@|ARGUMENTS\\w*)");

  /** A code span, or (group 1) a mention of something that looks like a file. */
  private static final Pattern MENTION =
      Pattern.compile("`[^`]*`|(?<!\\S)(@[\\w~./-]*\\.\\w+)(?![\\w/@-])");

  static Expansion named(String word) {
    return word.isEmpty() ? NONE : valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The text with nothing left in it that the agent would act on by accident. */
  String defuse(String text) {
    return switch (this) {
      case NONE -> text;
      case CLAUDE -> claudeShellCalls(quoteMentions(dollars(text)));
      case GEMINI ->
          text.replace("!{", "! {").replace("@{", "@ {").replace("{{args}}", "{{ args }}");
      case OPENCODE -> quoteMentions(dollars(text)).replace("!`", "! `");
      case PI -> dollars(text).replace("${@:", "${@ :");
    };
  }

  /** What a user passes to a command, with nothing in it that the agent would run. */
  public String defuseArguments(String text) {
    return this == OPENCODE ? text.replace("!`", "! `") : text;
  }

  private static String claudeShellCalls(String text) {
    return text.indexOf('!') < 0
        ? text
        : text.replaceAll("(?<=\\s)!`", "! `").replace("```!", "``` !");
  }

  private String dollars(String text) {
    return text.indexOf('$') < 0
        ? text
        : DOLLAR
            .matcher(text)
            .replaceAll(found -> Matcher.quoteReplacement(safeDollar(text, found)));
  }

  private String safeDollar(String text, MatchResult found) {
    String name = found.group(1);
    if (name.equals("@") && this != PI) {
      return found.group();
    }
    if (this != CLAUDE) {
      return "${" + name + "}";
    }
    // Claude takes the backslash out again, so `awk '{print $1}'` and a price of $5 arrive intact.
    return text.startsWith("\\", found.start() - 1) ? found.group() : "\\" + found.group();
  }

  /** Not in code, where a shell would run what stands between the backticks. */
  private static String quoteMentions(String text) {
    if (text.indexOf('@') < 0) {
      return text;
    }
    StringJoiner out = new StringJoiner("\n");
    String fence = "";
    for (String line : text.split("\n", -1)) {
      String start = line.strip();
      if (fence.isEmpty() && (start.startsWith("```") || start.startsWith("~~~"))) {
        fence = start.replaceFirst("^(`+|~+).*", "$1");
      } else if (!fence.isEmpty() && start.startsWith(fence) && start.matches("`+|~+")) {
        fence = "";
      }
      boolean prose = fence.isEmpty() && !line.startsWith("    ") && !line.startsWith("\t");
      out.add(
          prose && line.contains("@")
              ? MENTION.matcher(line).replaceAll(found -> found.group(1) == null ? "$0" : "`$1`")
              : line);
    }
    return out.toString();
  }
}
