package dev.specify.events;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A JSON object being edited as text, in which removing a member exactly undoes adding it. */
final class JsonDocument {
  private final String name;
  private final String newline;
  private final String indent;
  private String text;
  private Node root;

  /** A file with nothing in it counts as an empty object. */
  JsonDocument(SettingsFile file) {
    name = file.path();
    newline = file.newline();
    text = file.text().isBlank() ? "{}" + newline : file.text();
    root = Json.parse(text, name);
    indent = indentOf(text);
    if (!root.isMapping()) {
      throw new UserError("`" + name + "` does not hold a JSON object", null);
    }
  }

  static List<String> child(List<String> path, Object step) {
    return Stream.concat(path.stream(), Stream.of(step.toString())).toList();
  }

  String text() {
    return text;
  }

  Node get(List<String> path) {
    Node node = root;
    for (String step : path) {
      node = node.isList() ? node.items().get(Integer.parseInt(step)) : node.get(step);
    }
    return node;
  }

  /** Whether there is a list or an object with nothing in it, not even a comment. */
  boolean isEmpty(List<String> path) {
    if (!get(path).isList() && !get(path).isMapping()) {
      return false;
    }
    JsonSpan span = JsonSpan.of(text).at(path);
    String whole = path.isEmpty() ? text.strip() : text.substring(span.open(), span.end());
    return whole.substring(1, whole.length() - 1).isBlank();
  }

  /** Adds an entry to the object at a path, unless it has one of this kind. */
  void ensure(List<String> path, String key, Node value) {
    Node present = get(path).entries().get(key);
    if (present == null) {
      insert(path, Json.writeLine(Node.of(key)) + ": ", value);
    } else if (present.kind() != value.kind()) {
      String kind = value.kind().name().toLowerCase(Locale.ROOT);
      throw new UserError("`" + key + "` in `" + name + "` is not a " + kind, null);
    }
  }

  void prepend(List<String> list, Node item) {
    insert(list, "", item);
  }

  void remove(List<String> path) {
    JsonSpan parent = JsonSpan.of(text).at(path.subList(0, path.size() - 1));
    JsonSpan member = parent.at(path.subList(path.size() - 1, path.size()));
    int index = parent.members().indexOf(member);
    int previousEnd = index == 0 ? parent.open() + 1 : parent.members().get(index - 1).end();
    int next = JsonSpan.skipGap(text, member.end());
    boolean hasComma = text.charAt(next) == ',';
    String closing = lineStart(path.size() - 1);
    StringBuilder edited = new StringBuilder(text);
    if (hasComma) {
      edited.deleteCharAt(next);
    } else if (index == 0 && text.startsWith(closing, member.end())) {
      edited.delete(member.end(), member.end() + closing.length());
    }
    // What follows must not move up into a comment.
    boolean keepsLine =
        text.substring(previousEnd, member.start()).contains("//")
            && "\r\n".indexOf(edited.charAt(member.end())) < 0;
    edited.delete(keepsLine ? member.start() : withLineStart(member.start()), member.end());
    if (!hasComma && index > 0) {
      edited.deleteCharAt(JsonSpan.skipGap(text, previousEnd));
    }
    set(edited.toString());
  }

  /** At the front, where no comma of the user's is in the way. */
  private void insert(List<String> path, String label, Node value) {
    JsonSpan parent = JsonSpan.of(text).at(path);
    int at = parent.open() + 1;
    int lineEnd = JsonSpan.lineEnd(text, at);
    if (text.substring(at, lineEnd).stripLeading().startsWith("//")) {
      at = lineEnd;
    }
    StringBuilder member = new StringBuilder();
    for (String line : (label + Json.write(value)).lines().toList()) {
      int level = (line.length() - line.stripLeading().length()) / 2;
      member.append(lineStart(path.size() + 1 + level)).append(line.stripLeading());
    }
    member.append(parent.members().isEmpty() ? lineStart(path.size()) : ",");
    set(text.substring(0, at) + member + text.substring(at));
  }

  /** Steps back over the indent and the line break before a place. */
  private int withLineStart(int start) {
    int at = start;
    while (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t') {
      at--;
    }
    if (text.charAt(at - 1) == '\n') {
      at -= text.charAt(at - 2) == '\r' ? 2 : 1;
    }
    return at;
  }

  /** Only keys at the top count, so that what we add deeper down cannot change the answer. */
  private static String indentOf(String text) {
    for (JsonSpan member : JsonSpan.of(text).members()) {
      String before = text.substring(text.lastIndexOf('\n', member.start()) + 1, member.start());
      if (before.isBlank() && !before.isEmpty()) {
        return before;
      }
    }
    return "  ";
  }

  private String lineStart(int depth) {
    return newline + indent.repeat(depth);
  }

  private void set(String edited) {
    root = Json.parse(edited, name);
    text = edited;
  }
}
