package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;

/** The process's standard output, where a reader that stops early, as `head` does, is no error. */
public final class StandardOutput extends FileOutputStream {
  private StandardOutput() {
    super(FileDescriptor.out);
  }

  public static PrintStream open() {
    return new PrintStream(new BufferedOutputStream(new StandardOutput()), false, UTF_8);
  }

  /** A PrintStream never throws, so a result that was lost would otherwise pass for a success. */
  public static void requireDelivered(PrintStream out) {
    if (out.checkError()) {
      throw new UserError(
          "cannot write to standard output; the command ran, but what it printed is incomplete",
          "check the free space where the output goes");
    }
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      super.write(bytes, from, length);
    } catch (IOException cause) {
      // Java gives only the system's words for the error; those of Windows have this one too.
      if (!String.valueOf(cause.getMessage()).contains("pipe")) {
        throw cause;
      }
    }
  }
}
