package dev.specify.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON. Only Jackson's streaming layer is used: binding is slow to start. */
public final class Json {
  private Json() {}

  /** Loaded on first use, so that writing JSON needs no parser. */
  private static final class Parsers {
    static final JsonFactory LENIENT =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
  }

  public static Node parse(Blob file) {
    return parse(file.text(), file.name());
  }

  /** Comments and trailing commas are allowed, as in editors' settings. */
  public static Node parse(String text, String file) {
    return parse(() -> parser(text), file, Json::read);
  }

  /** Takes one member of a large mapping. */
  public interface MemberReader {
    /**
     * @param fields only the wanted ones; a null node if the member is no mapping
     * @param start where the member's value begins among the bytes
     */
    void accept(String key, Node fields, int start, int end);
  }

  /**
   * Parses a document with one large mapping, whose members go to the reader and not into the
   * result.
   */
  public static Node scan(
      byte[] utf8, String file, String section, Set<String> fields, MemberReader members) {
    ValueReader each =
        parser -> {
          String key = parser.currentName();
          int start = (int) parser.currentTokenLocation().getByteOffset();
          Node found = readMapping(parser, name -> fields.contains(name) ? Json::read : Json::skip);
          members.accept(key, found, start, (int) parser.currentLocation().getByteOffset());
          return null;
        };
    ValueReader large = parser -> readMapping(parser, name -> each);
    return parse(
        () -> Parsers.LENIENT.createParser(utf8),
        file,
        parser -> readMapping(parser, name -> name.equals(section) ? large : Json::read));
  }

  /** Reads the value at which the parser stands; null leaves it out of its mapping. */
  private interface ValueReader {
    @Nullable Node read(JsonParser parser) throws IOException;
  }

  private interface Input {
    JsonParser open() throws IOException;
  }

  private static Node parse(Input input, String file, ValueReader reader) {
    try (JsonParser parser = input.open()) {
      if (parser.nextToken() == null) {
        throw invalid(file, "it is empty", null);
      }
      Node value = Objects.requireNonNull(reader.read(parser));
      if (parser.nextToken() != null) {
        throw invalid(file, "line " + line(parser) + ": more text follows the value", null);
      }
      return value;
    } catch (JsonProcessingException cause) {
      JsonLocation where = cause.getLocation();
      String reason =
          cause.getOriginalMessage().split(": (expected|was expecting)| \\(start marker")[0];
      throw invalid(
          file, (where == null ? "" : "line " + where.getLineNr() + ": ") + reason, cause);
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + file + "`", cause);
    }
  }

  /** Indented by two spaces, with a final newline. */
  public static String write(Node value) {
    StringBuilder out = new StringBuilder();
    write(value, "\n", "  ", out);
    return out.append('\n').toString();
  }

  /** On one line, with no spaces and no final newline. */
  public static String writeLine(Node value) {
    StringBuilder out = new StringBuilder();
    write(value, "", "", out);
    return out.toString();
  }

  static JsonParser parser(String text) throws IOException {
    return Parsers.LENIENT.createParser(text);
  }

  private static Node read(JsonParser parser) throws IOException {
    int line = line(parser);
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        return readMapping(parser, key -> Json::read);
      }
      case START_ARRAY -> {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser));
        }
        return Node.list(items, line);
      }
      default -> {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NULL) {
          return Node.scalar(Node.Kind.NULL, "", line);
        }
        Node.Kind other = token.isBoolean() ? Node.Kind.BOOLEAN : Node.Kind.STRING;
        return Node.scalar(token.isNumeric() ? Node.Kind.NUMBER : other, parser.getText(), line);
      }
    }
  }

  /** A null node if the value is anything else. */
  private static Node readMapping(JsonParser parser, Function<String, ValueReader> readerFor)
      throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      parser.skipChildren();
      return Node.NULL;
    }
    int line = line(parser);
    Map<String, Node> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      Node value = readerFor.apply(key).read(parser);
      if (value != null) {
        entries.put(key, value);
      }
    }
    return Node.mapping(entries, line);
  }

  private static @Nullable Node skip(JsonParser parser) throws IOException {
    parser.skipChildren();
    return null;
  }

  private static void write(Node value, String lineStart, String indent, StringBuilder out) {
    String text = value.textOr("");
    String inner = lineStart + indent;
    switch (value.kind()) {
      case NULL -> out.append("null");
      case BOOLEAN -> out.append(value.boolOr(false));
      case STRING -> quote(text, out);
      case NUMBER -> {
        // YAML has numbers that JSON cannot spell, such as 0x1F and 1_000.
        if (Numbers.JSON.matcher(text).matches()) {
          out.append(text);
        } else {
          quote(text, out);
        }
      }
      case LIST -> {
        String before = "[";
        for (Node item : value.items()) {
          write(item, inner, indent, out.append(before).append(inner));
          before = ",";
        }
        out.append(value.items().isEmpty() ? "[" : lineStart).append(']');
      }
      case MAPPING -> {
        String before = "{";
        for (Map.Entry<String, Node> entry : value.entries().entrySet()) {
          quote(entry.getKey(), out.append(before).append(inner));
          write(entry.getValue(), inner, indent, out.append(indent.isEmpty() ? ":" : ": "));
          before = ",";
        }
        out.append(value.entries().isEmpty() ? "{" : lineStart).append('}');
      }
    }
  }

  private static final class Numbers {
    static final Pattern JSON = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  }

  private static void quote(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    out.append('"');
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  private static UserError invalid(String file, String reason, @Nullable Throwable cause) {
    return new UserError("`" + file + "` is not valid JSON", reason, "fix the JSON", cause);
  }
}
