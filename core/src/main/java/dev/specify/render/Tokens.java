package dev.specify.render;

import dev.specify.io.Node;
import dev.specify.project.ScriptType;
import dev.specify.stack.Command;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in `{SCRIPT}` and its relatives. Plain searches: a pattern is slow in a JVM's first
 * moments.
 */
final class Tokens {
  /** Stands for the user's arguments until the text around it has been defused. */
  static final String ARGUMENTS = "\0";

  private static final String TYPED = "$ARGUMENTS";

  private Tokens() {}

  static String fill(Command command, Agent agent, ScriptType script) {
    Node scripts = command.frontMatter().get("scripts");
    String contextScript =
        runnable(script, ".specify/scripts/" + script.path("update-agent-context") + " __AGENT__");
    String text =
        command
            .body()
            .replace(ARGUMENTS, "")
            .replace("{SCRIPT}", line(scripts, script).orElse("the script"));
    if (text.indexOf('{') >= 0) {
      String agentScript =
          line(command.frontMatter().get("agent_scripts"), script).orElse(contextScript);
      text =
          namedScripts(text, scripts)
              .replace("{CORE_TEMPLATE}", "")
              .replace("{AGENT_SCRIPT}", agentScript)
              .replace("{ARGS}", TYPED);
    }
    return markArguments(text.replace("__AGENT__", agent.key()));
  }

  private static String namedScripts(String text, Node scripts) {
    return !text.contains("{SCRIPT:")
        ? text
        : Pattern.compile("\\{SCRIPT:([^{}\\s]+)}")
            .matcher(text)
            .replaceAll(
                named ->
                    Matcher.quoteReplacement(scripts.get(named.group(1)).textOr(named.group(1))));
  }

  private static String markArguments(String text) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = text.indexOf(TYPED); at >= 0; at = text.indexOf(TYPED, at + 1)) {
      int end = at + TYPED.length();
      char next = end < text.length() ? text.charAt(end) : ' ';
      if (next >= 128 || (next != '_' && !Character.isLetterOrDigit(next))) {
        // Many published commands talk about the placeholder itself; arguments make no sense there.
        boolean mention = text.startsWith(" appears literally", next == '`' ? end + 1 : end);
        out.append(text.substring(copied, at)).append(mention ? "the placeholder" : ARGUMENTS);
        copied = end;
      }
    }
    return out.append(text.substring(copied)).toString();
  }

  /** The line for the project's language, else the first that there is. */
  private static Optional<String> line(Node lines, ScriptType preferred) {
    for (ScriptType type : List.of(preferred, ScriptType.SH, ScriptType.PS, ScriptType.PY)) {
      String line = lines.get(type.word()).textOr(lines.get(type.folder()).textOr("")).strip();
      if (!line.isEmpty()) {
        return Optional.of(runnable(type, line));
      }
    }
    return lines.entries().values().stream().findFirst().flatMap(Node::text);
  }

  private static String runnable(ScriptType type, String line) {
    return type == ScriptType.PY && line.split(" ")[0].endsWith(".py") ? "python3 " + line : line;
  }
}
