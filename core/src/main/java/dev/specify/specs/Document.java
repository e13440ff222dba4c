package dev.specify.specs;

import dev.specify.io.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A Markdown file as lines. It is not parsed as CommonMark: there one unclosed fence hides the rest
 * of a file, which real task lists do, and every finding needs its line anyway.
 *
 * @param path how to name it to the user
 */
public record Document(Path file, String path, List<Line> lines) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\[[A-Za-z][^\\]]{4,160}](?!\\()");

  public static Document parse(Path file, String path, String content) {
    String[] raw = content.split("\n");
    String spaced = Line.withPlainSpaces(content);
    String[] plain = spaced.equals(content) ? raw : spaced.split("\n");
    List<Line> lines = new ArrayList<>(raw.length);
    int hiddenUntil = frontMatterEnd(plain);
    boolean code = false;
    // Once a search for a closer has failed, no later one can succeed; this keeps it linear.
    Set<String> unclosed = new HashSet<>();
    for (int i = 0; i < raw.length; i++) {
      if (i > hiddenUntil) {
        String opener = opener(plain[i].stripLeading());
        code = !opener.equals("<!--");
        hiddenUntil = opener.isEmpty() || unclosed.contains(opener) ? -1 : closer(plain, i, opener);
        if (hiddenUntil < 0 && !opener.isEmpty()) {
          unclosed.add(opener);
        }
      }
      String text = i <= hiddenUntil ? "" : withoutComments(plain[i]);
      lines.add(new Line(i + 1, raw[i], text, headingLevel(text), i <= hiddenUntil && code));
    }
    return new Document(file, path, lines);
  }

  /** The first heading, or the empty string. */
  public String title() {
    return lines.stream().filter(line -> line.level() > 0).findFirst().map(Line::title).orElse("");
  }

  /** A one-line value in the front matter. The other lines need not be valid YAML. */
  public Optional<String> field(String key) {
    return lines.stream()
        .takeWhile(line -> line.text().isEmpty() && !line.inCode())
        .map(line -> Line.withPlainSpaces(line.raw()))
        .filter(line -> line.startsWith(key + ":"))
        .findFirst()
        .flatMap(line -> Yaml.tryParse(line, key))
        .flatMap(it -> it.get(key).text());
  }

  /** Whether the front matter sets the key to `true`. */
  public boolean declares(String key) {
    return field(key).filter("true"::equalsIgnoreCase).isPresent();
  }

  /** Whether it is still the template that it was copied from. */
  public boolean isUnfilled() {
    return lines.stream().allMatch(line -> line.text().isBlank())
        || (title().contains("[FEATURE")
            && lines.stream().filter(Document::hasPlaceholder).count() >= 5);
  }

  /** A heading with all that is under it. */
  public List<Line> section(Line heading) {
    int end = heading.number();
    while (end < lines.size()
        && (lines.get(end).level() == 0 || lines.get(end).level() > heading.level())) {
      end++;
    }
    return lines.subList(heading.number() - 1, end);
  }

  /** A list item or paragraph with what continues it: deeper lines, and wrapped ones. */
  public List<Line> item(Line first) {
    return item(first, line -> false);
  }

  /**
   * @param startsAnother whether a line that looks wrapped is a paragraph of its own
   */
  List<Line> item(Line first, Predicate<Line> startsAnother) {
    int end = first.number();
    for (int i = end; i < lines.size(); i++) {
      Line line = lines.get(i);
      String start = Line.withPlainSpaces(line.raw()).stripLeading();
      boolean deeper = line.raw().length() - start.length() > first.indent();
      boolean wrapped =
          i == end
              && line.itemStart() < 0
              && !line.text().isBlank()
              && !start.startsWith("**")
              && "|#-".indexOf(start.charAt(0)) < 0
              && !startsAnother.test(line);
      if (!start.isEmpty() && (line.level() > 0 || !(deeper || wrapped))) {
        break;
      }
      end = start.isEmpty() ? end : i + 1;
    }
    return lines.subList(first.number() - 1, end);
  }

  /** The lines again as text, without comments. */
  public static String join(List<Line> lines) {
    StringJoiner text = new StringJoiner("\n");
    lines.forEach(line -> text.add(line.inCode() ? line.raw() : line.text()));
    return text.toString().stripTrailing();
  }

  private static boolean hasPlaceholder(Line line) {
    return line.text().indexOf('[') >= 0 && PLACEHOLDER.matcher(line.text()).find();
  }

  private static int frontMatterEnd(String[] raw) {
    if (raw.length > 2 && raw[0].strip().equals("---") && raw[1].contains(":")) {
      for (int i = 1; i < raw.length; i++) {
        if (raw[i].strip().equals("---")) {
          return i;
        }
      }
    }
    return -1;
  }

  private static String opener(String line) {
    if (line.startsWith("<!--")) {
      return line.contains("-->") ? "" : "<!--";
    }
    if (!line.startsWith("```") && !line.startsWith("~~~")) {
      return "";
    }
    int length = 3;
    while (length < Math.min(line.length(), 12) && line.charAt(length) == line.charAt(0)) {
      length++;
    }
    return line.indexOf(line.charAt(0), length) < 0 ? line.substring(0, length) : "";
  }

  private static int closer(String[] raw, int from, String opener) {
    for (int i = from + 1; i < raw.length; i++) {
      String line = raw[i].strip();
      if (opener.equals("<!--")
          ? line.contains("-->")
          : line.startsWith(opener) && line.replace(opener.substring(0, 1), "").isEmpty()) {
        return i;
      }
    }
    return -1;
  }

  /** Blanks them, so that every column stays where it is. */
  private static String withoutComments(String line) {
    int open = line.indexOf("<!--");
    if (open < 0) {
      return line;
    }
    char[] characters = line.toCharArray();
    for (int close = line.indexOf("-->", open); open >= 0 && close >= 0; ) {
      Arrays.fill(characters, open, close + 3, ' ');
      open = line.indexOf("<!--", close);
      close = open < 0 ? -1 : line.indexOf("-->", open);
    }
    return new String(characters).stripTrailing();
  }

  private static int headingLevel(String text) {
    String start = text.startsWith("    ") ? "" : text.stripLeading();
    int level = 0;
    while (level < start.length() && start.charAt(level) == '#') {
      level++;
    }
    return level <= 6 && level < start.length() && Character.isWhitespace(start.charAt(level))
        ? level
        : 0;
  }
}
