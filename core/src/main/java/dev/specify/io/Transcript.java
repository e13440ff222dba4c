package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A program's output: shown as it comes, saved whole in a file, and its end kept in memory. */
public final class Transcript extends OutputStream {
  public static final int KEPT_BYTES = 1 << 20;

  private final Path file;
  private final OutputStream shown;
  private final ByteArrayOutputStream end = new ByteArrayOutputStream();
  private @Nullable OutputStream saved;
  private @Nullable IOException unsaved;
  private long size;
  private boolean closed;

  /**
   * @param file appended to, and made only if there is any output
   */
  public Transcript(Path file, OutputStream shown) {
    this.file = file;
    this.shown = shown;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int from, int length) throws IOException {
    if (closed) {
      return;
    }
    size += length;
    end.write(bytes, from, length);
    if (end.size() > 2 * KEPT_BYTES) {
      byte[] kept = kept();
      end.reset();
      end.writeBytes(kept);
    }
    shown.write(bytes, from, length);
    shown.flush();
    if (unsaved == null) {
      save(bytes, from, length);
    }
  }

  /** A failure waits for {@link #close}: thrown here it would only cut the program's output off. */
  private void save(byte[] bytes, int from, int length) {
    try {
      if (saved == null) {
        Files.createDirectories(file.getParent());
        saved =
            Files.newOutputStream(
                file, StandardOpenOption.CREATE, StandardOpenOption.APPEND, NOFOLLOW_LINKS);
      }
      saved.write(bytes, from, length);
    } catch (IOException cause) {
      unsaved = cause;
    }
  }

  /** The output, or its last {@link #KEPT_BYTES} bytes. */
  public synchronized String text() {
    return new String(kept(), UTF_8);
  }

  /** Whether {@link #text} is all of it. */
  public synchronized boolean isWhole() {
    return size <= KEPT_BYTES;
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      if (saved != null) {
        saved.close();
      }
    } catch (IOException cause) {
      unsaved = cause;
    }
    if (unsaved != null) {
      throw UserError.of("cannot write `" + file + "`", unsaved);
    }
  }

  private byte[] kept() {
    byte[] all = end.toByteArray();
    return Arrays.copyOfRange(all, Math.max(0, all.length - KEPT_BYTES), all.length);
  }
}
