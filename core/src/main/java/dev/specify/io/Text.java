package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The one place where bytes become text. */
public final class Text {
  private Text() {}

  /**
   * Reads UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a mark, and gives every line a
   * plain newline.
   *
   * @param file the name to use in an error
   */
  public static String decode(byte[] bytes, String file) {
    String text = characters(bytes, file);
    while (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  public static String read(Path file) {
    return Blob.of(file, file.toString()).text();
  }

  /** The text on one line, with no control character that could drive a terminal. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isWhitespace(c) && !Character.isISOControl(c)) {
        line.append(c);
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString().strip();
  }

  /** The text on one line, cut to at most so many characters. */
  public static String shorten(String text, int length) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= length
        ? line
        : line.substring(0, line.offsetByCodePoints(0, length - 1)).stripTrailing() + "…";
  }

  /** Like `1 task` or `2 tasks`. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** New text for a user's file, with the line ends that the file has. */
  public static String styledLike(Blob file, String text) {
    return withUnixLineEnds(file.bytes()).length < file.bytes().length
        ? text.replace("\n", "\r\n")
        : text;
  }

  /** The same bytes with each CRLF turned into LF. */
  public static byte[] withUnixLineEnds(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    return raw.indexOf('\r') < 0
        ? bytes
        : raw.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String characters(byte[] bytes, String file) {
    Optional<Charset> wide = wideEncoding(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    String utf8 = new String(bytes, UTF_8);
    if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(UTF_8), bytes)) {
      return utf8;
    }
    if (utf8.chars().anyMatch(c -> c > 127 && c != '\uFFFD')) {
      // Partly UTF-8: reading it in any one encoding would garble the other part.
      throw unknownEncoding(file, utf8.substring(0, utf8.indexOf('\uFFFD')).split("\n", -1).length);
    }
    requireWestern(bytes, file);
    return new String(bytes, Charset.forName("windows-1252"));
  }

  /** UTF-16 or UTF-32 with its byte order, if the bytes are in either. */
  public static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    boolean littleEndian = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0);
    boolean bigEndian = (bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0;
    if (!littleEndian && !bigEndian) {
      return Optional.empty();
    }
    int pad = littleEndian ? 2 : 0;
    boolean fourBytes = bytes.length >= 4 && bytes[pad] == 0 && bytes[pad + 1] == 0;
    return Optional.of(
        Charset.forName((fourBytes ? "UTF-32" : "UTF-16") + (littleEndian ? "LE" : "BE")));
  }

  /**
   * Western text has its accented letters among plain ones. A longer run of high bytes is Cyrillic,
   * Chinese or Japanese, and a guess would garble it without a word.
   */
  private static void requireWestern(byte[] bytes, String file) {
    int line = 1;
    int run = 0;
    for (byte b : bytes) {
      line += b == '\n' ? 1 : 0;
      run = b < 0 ? run + 1 : 0;
      if (run > 3) {
        throw unknownEncoding(file, line);
      }
    }
  }

  private static UserError unknownEncoding(String file, int line) {
    return new UserError(
        "cannot read `" + file + "`",
        "line " + line + " is not UTF-8, and its encoding cannot be told from the bytes",
        "save the file as UTF-8");
  }
}
