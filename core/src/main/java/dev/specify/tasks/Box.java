package dev.specify.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Ticks a task's box by writing one byte in place.
 *
 * <p>An open mark is ASCII, which every supported encoding holds in one byte and perhaps some
 * zeros. So nothing is encoded again, links and permissions stay, and no kill leaves half a file.
 */
final class Box {
  private Box() {}

  static void tick(Document list, Task task, char mark) {
    String line = list.lines().get(task.line() - 1).raw();
    String wanted = line.substring(0, task.column()) + mark + line.substring(task.column() + 1);
    // Brackets are counted, not columns: how many bytes a character took is no longer known.
    long brackets = line.chars().limit(task.column()).filter(c -> c == '[').count();
    try (FileChannel file = FileChannel.open(list.file(), StandardOpenOption.WRITE)) {
      byte[] bytes = Files.readAllBytes(list.file());
      int offset = locate(bytes, task.line(), brackets);
      if (offset >= 0) {
        bytes[offset] = (byte) mark;
      }
      if (offset < 0 || !lineOf(bytes, task.line()).equals(wanted)) {
        throw new UserError(
            "`" + list.path() + "` changed while " + task.id() + " was being ticked",
            "run the command again");
      }
      file.write(ByteBuffer.wrap(bytes, offset, 1), offset);
      file.force(false);
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + list.path() + "`", cause);
    }
  }

  /** `x` or `X`, as the list has it so far. */
  static char markOf(Document list, List<Task> tasks) {
    boolean small =
        tasks.stream()
            .anyMatch(
                it ->
                    it.column() >= 0
                        && list.lines().get(it.line() - 1).raw().startsWith("x", it.column()));
    return small ? 'x' : 'X';
  }

  /** The offset of the byte that follows so many opening brackets on a line; -1 if none does. */
  private static int locate(byte[] bytes, int wantedLine, long brackets) {
    String encoding = Text.wideEncoding(bytes).map(Charset::name).orElse("");
    int width = encoding.isEmpty() ? 1 : encoding.contains("32") ? 4 : 2;
    int low = encoding.endsWith("BE") ? width - 1 : 0;
    int line = 1;
    int seen = 0;
    int previous = 0;
    for (int at = 0; at + 2 * width <= bytes.length; at += width) {
      int unit = 0;
      for (int i = 0; i < width; i++) {
        unit |= (bytes[at + i] & 0xff) << (8 * Math.abs(i - low));
      }
      if (unit == '\r' || (unit == '\n' && previous != '\r')) {
        line++;
      } else if (unit == '[' && line == wantedLine && ++seen == brackets) {
        return at + width + low;
      }
      previous = unit;
    }
    return -1;
  }

  /** As the reader would see it, which takes bytes of no known encoding for damaged UTF-8. */
  private static String lineOf(byte[] bytes, int number) {
    Blob blob = Blob.of(bytes, Feature.TASKS, false);
    String text = (blob.isText() ? blob : Blob.of(new String(bytes, UTF_8))).text();
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }
}
