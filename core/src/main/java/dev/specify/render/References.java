package dev.specify.render;

import dev.specify.packages.Names;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites mentions of commands into the spelling that one agent understands. */
final class References {
  private static final String TOKEN = "__SPECKIT_COMMAND_";
  private static final String SKILL_PREFIX = "/skill:";

  private final Agent agent;

  /** From the hyphenated form of each name that is or was in use, to today's dotted name. */
  private final Map<String, String> known = new HashMap<>();

  References(Agent agent, Set<String> commands, Map<String, String> formerNames) {
    this.agent = agent;
    commands.forEach(name -> known.putIfAbsent(Names.hyphenated(name), name));
    formerNames.forEach((former, name) -> known.putIfAbsent(Names.hyphenated(former), name));
  }

  /** The command that a name stands for, in whichever spelling. */
  Optional<String> find(String name) {
    String dotted = name.startsWith("speckit-") ? name.substring("speckit-".length()) : name;
    return Optional.ofNullable(known.get(Names.hyphenated(dotted)));
  }

  String respell(String text) {
    return literals(tokens(text));
  }

  /** An underscore in a token may be a dot or a hyphen; only the known names can tell. */
  private String tokens(String text) {
    if (!text.contains(TOKEN)) {
      return text;
    }
    return Pattern.compile(TOKEN + "([A-Z][A-Z0-9_-]*?)__")
        .matcher(text)
        .replaceAll(
            token -> {
              String name =
                  Names.PREFIX + token.group(1).toLowerCase(Locale.ROOT).replace('_', '.');
              return Matcher.quoteReplacement(agent.invocation(find(name).orElse(name)));
            });
  }

  private String literals(String text) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    char[] characters = text.toCharArray();
    for (int at = nextSigil(characters, 0);
        at >= 0;
        at = nextSigil(characters, Math.max(copied, at + 1))) {
      if (at > 0 && continuesPath(text.charAt(at - 1))) {
        continue;
      }
      int start = at + (text.startsWith(SKILL_PREFIX, at) ? SKILL_PREFIX.length() : 1);
      int end = endOfName(text, start);
      String name = text.substring(start, end);
      // `/speckit-plan/SKILL.md` is a path, and a plain `/plan` is the agent's own command.
      boolean plausible =
          (name.startsWith("speckit-") || name.contains(".")) && !text.startsWith("/", end);
      Optional<String> command = plausible ? find(name) : Optional.empty();
      if (command.isPresent()) {
        out.append(text.substring(copied, at)).append(agent.invocation(command.get()));
        copied = end;
      }
    }
    return copied == 0 ? text : out.append(text.substring(copied)).toString();
  }

  private static int nextSigil(char[] text, int from) {
    for (int at = from; at < text.length; at++) {
      if (text[at] == '/' || text[at] == '$') {
        return at;
      }
    }
    return -1;
  }

  /** The name ends before the full stop of its sentence, but takes in a wildcard's dot. */
  private static int endOfName(String text, int start) {
    int end = start;
    while (end < text.length() && isNameCharacter(text.charAt(end))) {
      end++;
    }
    boolean wildcard =
        text.startsWith("{", end)
            || text.startsWith("<", end)
            || (text.startsWith("*", end) && !text.startsWith("**", end));
    while (!wildcard && end > start && ".-_".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  private static boolean continuesPath(char before) {
    return (isNameCharacter(before) && before != '_') || "/~}".indexOf(before) >= 0;
  }

  private static boolean isNameCharacter(char c) {
    return (c < 128 && Character.isLetterOrDigit(c)) || c == '.' || c == '-' || c == '_';
  }
}
