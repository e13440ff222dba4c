package dev.specify.render;

import dev.specify.io.Node;
import dev.specify.project.ScriptType;
import dev.specify.stack.Command;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in `{SCRIPT}` and its relatives. */
final class Tokens {
  /** Stands for the user's arguments until the text around it has been defused. */
  static final String ARGUMENTS = "\0";

  private static final Pattern TOKEN =
      Pattern.compile("\\{(?:(SCRIPT|AGENT_SCRIPT|CORE_TEMPLATE)|SCRIPT:([^{}\\s]+))}");
  private static final Pattern ARGUMENT =
      Pattern.compile("(?:\\$ARGUMENTS\\b|\\{ARGS})(`? appears literally)?");

  private Tokens() {}

  static String fill(Command command, Agent agent, ScriptType script) {
    String withScripts =
        TOKEN
            .matcher(command.body().replace(ARGUMENTS, ""))
            .replaceAll(
                token -> Matcher.quoteReplacement(valueOf(token, command.frontMatter(), script)));
    // Many published commands talk about the placeholder itself; the arguments make no sense there.
    return ARGUMENT
        .matcher(withScripts.replace("__AGENT__", agent.key()))
        .replaceAll(found -> found.group(1) == null ? ARGUMENTS : "the placeholder$1");
  }

  private static String valueOf(MatchResult token, Node frontMatter, ScriptType script) {
    if (token.group(2) != null) {
      return frontMatter.get("scripts").get(token.group(2)).textOr(token.group(2));
    }
    return switch (token.group(1)) {
      case "SCRIPT" -> line(frontMatter.get("scripts"), script).orElse("the script");
      case "AGENT_SCRIPT" ->
          line(frontMatter.get("agent_scripts"), script)
              .orElse(
                  runnable(
                      script,
                      ".specify/scripts/" + script.path("update-agent-context") + " __AGENT__"));
      default -> "";
    };
  }

  /** The line for the project's language, else the first that there is. */
  private static Optional<String> line(Node lines, ScriptType preferred) {
    for (ScriptType type : List.of(preferred, ScriptType.SH, ScriptType.PS, ScriptType.PY)) {
      Optional<String> line = lines.get(type.word()).text().or(lines.get(type.folder())::text);
      if (line.isPresent() && !line.get().isBlank()) {
        return Optional.of(runnable(type, line.get().strip()));
      }
    }
    return lines.entries().values().stream().findFirst().flatMap(Node::text);
  }

  private static String runnable(ScriptType type, String line) {
    return type == ScriptType.PY && line.split(" ")[0].endsWith(".py") ? "python3 " + line : line;
  }
}
