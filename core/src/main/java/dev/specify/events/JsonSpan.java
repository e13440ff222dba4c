package dev.specify.events;

import dev.specify.io.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a value lies in a valid JSON text, which may have comments and trailing commas.
 *
 * @param key in a list, the index
 * @param start of the key, if there is one
 * @param open the start of the value itself
 */
record JsonSpan(String key, int start, int open, int end, List<JsonSpan> members) {
  static JsonSpan of(String text) {
    int start = skipGap(text, 0);
    return read(text, "", start, start);
  }

  /** Of a repeated key the last one counts, as it does for parsers. */
  JsonSpan at(List<String> path) {
    JsonSpan span = this;
    for (String step : path) {
      span =
          span.members.stream()
              .filter(it -> it.key.equals(step))
              .reduce((first, last) -> last)
              .orElseThrow();
    }
    return span;
  }

  /** The first place from here on that is neither space nor comment. */
  static int skipGap(String text, int from) {
    int at = from;
    while (at < text.length()) {
      if (text.startsWith("/*", at)) {
        at = text.indexOf("*/", at + 2) + 2;
      } else if (text.startsWith("//", at)) {
        at = lineEnd(text, at);
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  static int lineEnd(String text, int from) {
    return find(text, from, "\r\n");
  }

  private static JsonSpan read(String text, String key, int start, int open) {
    char first = text.charAt(open);
    if (first != '{' && first != '[') {
      int end = first == '"' ? stringEnd(text, open) : find(text, open, ",]}/ \t\r\n");
      return new JsonSpan(key, start, open, end, List.of());
    }
    List<JsonSpan> members = new ArrayList<>();
    int at = skipGap(text, open + 1);
    while (text.charAt(at) != '}' && text.charAt(at) != ']') {
      JsonSpan member =
          first == '{' ? readEntry(text, at) : read(text, Integer.toString(members.size()), at, at);
      members.add(member);
      at = skipGap(text, member.end);
      at = text.charAt(at) == ',' ? skipGap(text, at + 1) : at;
    }
    return new JsonSpan(key, start, open, at + 1, members);
  }

  private static JsonSpan readEntry(String text, int start) {
    int keyEnd = stringEnd(text, start);
    String key = Json.parse(text.substring(start, keyEnd), "a key").textOr("");
    int colon = skipGap(text, keyEnd);
    return read(text, key, start, skipGap(text, colon + 1));
  }

  private static int stringEnd(String text, int quote) {
    int at = quote + 1;
    while (text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  private static int find(String text, int from, String anyOf) {
    int at = from;
    while (at < text.length() && anyOf.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
