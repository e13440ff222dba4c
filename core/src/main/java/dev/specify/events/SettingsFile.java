package dev.specify.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/**
 * A user's file as text that turns back into the very same bytes. {@link Text} would not do: it
 * evens out line ends.
 *
 * @param linked whether a link leads to it
 * @param mark the byte-order mark, or empty
 * @param text empty if there is no file
 */
record SettingsFile(String path, boolean linked, Charset charset, String mark, String text) {
  private static final String MARK = "\uFEFF";

  static SettingsFile of(String path, boolean linked, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    String mark = text.startsWith(MARK) ? MARK : "";
    return new SettingsFile(path, linked, charset, mark, text.substring(mark.length()));
  }

  String newline() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** At most one change. An empty text deletes the file, unless that would break a link. */
  List<Change> changeTo(String edited) {
    if (edited.equals(text)) {
      return List.of();
    }
    if (!charset.newEncoder().canEncode(edited)) {
      throw new UserError("`" + path + "` is not UTF-8", null);
    }
    byte[] bytes = (mark + edited).getBytes(charset);
    return List.of(
        new Change(path, bytes.length == 0 && !linked ? null : Blob.of(bytes, path, false)));
  }

  /** Latin-1 is the last resort because it keeps any byte. */
  private static Charset charsetOf(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      String text = new String(bytes, charset);
      if ((charset.equals(UTF_8) || text.startsWith(MARK))
          && Arrays.equals(text.getBytes(charset), bytes)) {
        return charset;
      }
    }
    return ISO_8859_1;
  }
}
