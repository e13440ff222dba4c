package dev.specify.events;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a table lies in a TOML text.
 *
 * @param header as written, without spaces or a comment
 * @param end of its last key's line; comments after that are about what follows
 * @param marked whether it is a generated one
 */
record TomlTable(String header, int start, int end, boolean marked) {
  static final String MARKER = "speckit_marker = true";

  static List<TomlTable> in(String text) {
    List<TomlTable> tables = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = statementEnd(text, start);
      String code = text.substring(start, end).replaceAll("#.*|\\s", "");
      if (code.startsWith("[")) {
        tables.add(new TomlTable(code, start, end, false));
      } else if (!code.isEmpty() && !tables.isEmpty()) {
        TomlTable open = tables.remove(tables.size() - 1);
        boolean marked = open.marked || code.equals(MARKER.replace(" ", ""));
        tables.add(new TomlTable(open.header, open.start, end, marked));
      }
      start = end + 1;
    }
    return tables;
  }

  boolean isInside(TomlTable outer) {
    return name().startsWith(outer.name() + ".");
  }

  private String name() {
    return header.replaceAll("[\\[\\]]", "");
  }

  /** A string or an array may go on for lines, some of which may look like headers. */
  private static int statementEnd(String text, int start) {
    int depth = 0;
    int at = start;
    while (at < text.length() && (depth > 0 || !isLineEnd(text, at))) {
      char c = text.charAt(at);
      if (c == '"' || c == '\'') {
        at = stringEnd(text, at);
      } else if (c == '#') {
        while (at < text.length() && !isLineEnd(text, at)) {
          at++;
        }
      } else {
        depth += "[{".indexOf(c) >= 0 ? 1 : "]}".indexOf(c) >= 0 ? -1 : 0;
        at++;
      }
    }
    return at;
  }

  private static int stringEnd(String text, int start) {
    String quote = text.substring(start, start + 1);
    String fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
    int at = start + fence.length();
    while (at < text.length() && !text.startsWith(fence, at)) {
      at += quote.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
    }
    // A long string may end in quotes of its own.
    while (fence.length() > 1 && text.startsWith(fence, at + 1)) {
      at++;
    }
    return Math.min(text.length(), at + fence.length());
  }

  private static boolean isLineEnd(String text, int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
