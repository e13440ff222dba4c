package dev.specify.packages;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.Yaml;
import dev.specify.io.YamlWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command as its author wrote it: Markdown, with optional YAML front matter.
 *
 * @param frontMatter a mapping whose keys are open, because each agent reads its own
 * @param salvaged whether the front matter was not valid YAML and had to be read key by key
 */
public record CommandFile(Node frontMatter, String body, boolean salvaged) {
  private static final String FENCE = "---";
  private static final Set<String> USUAL_KEYS =
      Set.of("description", "name", "argument-hint", "scripts", "handoffs", "strategy");

  public CommandFile(Node frontMatter, String body) {
    this(frontMatter, body, false);
  }

  public static CommandFile parse(Blob file) {
    String text = file.text();
    int open = skipPreamble(text);
    int start = afterFence(text, open);
    int close = start;
    while (start > 0 && close < text.length() && afterFence(text, close) < 0) {
      close = nextLine(text, close);
    }
    if (start < 0 || close >= text.length()) {
      return new CommandFile(Node.mapping(), text);
    }
    String yaml = text.substring(start, close);
    String body = text.substring(0, open).stripLeading() + text.substring(afterFence(text, close));
    Optional<Node> parsed =
        Yaml.tryParse(yaml, file.name()).filter(node -> node.isMapping() || node.isNull());
    Node frontMatter =
        parsed
            .map(node -> Node.mapping(node.entries()))
            .orElseGet(() -> salvage(yaml, file.name()));
    if (parsed.isEmpty() && Collections.disjoint(frontMatter.entries().keySet(), USUAL_KEYS)) {
      // Two horizontal rules with prose between them.
      return new CommandFile(frontMatter, text);
    }
    return new CommandFile(frontMatter, body, parsed.isEmpty());
  }

  /** The file again, with its front matter at the very top, where agents look for it. */
  public String text() {
    return frontMatter.entries().isEmpty()
        ? body
        : FENCE + "\n" + YamlWriter.write(frontMatter) + FENCE + "\n" + body;
  }

  /** Passes the blank lines and HTML comments that people put above front matter. */
  private static int skipPreamble(String text) {
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("<!--", at) && text.indexOf("-->", at) > 0) {
        at = text.indexOf("-->", at) + 3;
      } else {
        break;
      }
    }
    return at;
  }

  /** Where the next line starts if the one at {@code at} is a fence, else -1. */
  private static int afterFence(String text, int at) {
    int next = nextLine(text, at);
    return text.startsWith(FENCE, at) && text.substring(at + 3, next).isBlank() ? next : -1;
  }

  private static int nextLine(String text, int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end + 1;
  }

  /** One bad value, typically a description with a colon in it, must not cost the other keys. */
  private static Node salvage(String yaml, String file) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Pattern keyed = Pattern.compile("([A-Za-z][\\w-]*):(.*)", Pattern.DOTALL);
    for (String block : yaml.split("\n(?=[A-Za-z][\\w-]*:)")) {
      Matcher entry = keyed.matcher(block);
      if (entry.matches()) {
        Optional<Node> value = Yaml.tryParse(block, file).map(node -> node.get(entry.group(1)));
        entries.put(entry.group(1), value.orElse(Node.of(unquote(Text.oneLine(entry.group(2))))));
      }
    }
    return Node.mapping(entries);
  }

  private static String unquote(String text) {
    return text.replaceFirst("^([\"'])(.*)\\1$", "$2");
  }
}
