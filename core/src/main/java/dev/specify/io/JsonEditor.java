package dev.specify.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds to a user's JSON settings without moving a character of what is there. */
public final class JsonEditor {
  private JsonEditor() {}

  /**
   * The file with every entry of {@code defaults} that it lacks, at any depth, or nothing if it
   * lacks none. Its own values, comments and layout stay.
   */
  public static Optional<Blob> withDefaults(Blob file, Node defaults) {
    String text = file.text();
    String edited =
        text.isBlank() ? Json.write(defaults) : merge(text, List.of(), Json.parse(file), defaults);
    return edited.equals(text)
        ? Optional.empty()
        : Optional.of(Blob.of(Text.styledLike(file, edited)));
  }

  private static String merge(String text, List<String> path, Node present, Node defaults) {
    if (!present.isMapping()) {
      return text;
    }
    String edited = text;
    List<String> keys = new ArrayList<>(defaults.entries().keySet());
    // Each new entry goes to the front of its object, where no comma of the user's is in the way.
    Collections.reverse(keys);
    for (String key : keys) {
      if (present.entries().containsKey(key)) {
        List<String> deeper = new ArrayList<>(path);
        deeper.add(key);
        edited = merge(edited, deeper, present.get(key), defaults.get(key));
      } else {
        edited = insert(edited, path, key, defaults.get(key));
      }
    }
    return edited;
  }

  private static String insert(String text, List<String> path, String key, Node value) {
    try (JsonParser parser = Json.parser(text)) {
      parser.nextToken();
      for (String step : path) {
        while (parser.nextToken() == JsonToken.FIELD_NAME && !step.equals(parser.currentName())) {
          parser.nextToken();
          parser.skipChildren();
        }
        parser.nextToken();
      }
      int afterBrace = (int) parser.currentTokenLocation().getCharOffset() + 1;
      boolean empty = parser.nextToken() == JsonToken.END_OBJECT;
      String outer = "\n" + indent(text).repeat(path.size());
      String lineStart = outer + indent(text);
      String entry = Json.writeLine(Node.of(key)) + ": " + Json.write(value).strip();
      return text.substring(0, afterBrace)
          + (lineStart + entry.replace("\n", lineStart) + (empty ? outer : ","))
          + text.substring(afterBrace);
    } catch (IOException cause) {
      throw new UncheckedIOException("the text was parsed before", cause);
    }
  }

  private static String indent(String text) {
    Matcher firstKey = Pattern.compile("\\n([ \\t]+)\"").matcher(text);
    return firstKey.find() ? firstKey.group(1) : "  ";
  }
}
