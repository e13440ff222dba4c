package dev.specify.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A message that another program sends on standard input. */
public final class StandardInput {
  private static final int LIMIT = 1024 * 1024;

  private StandardInput() {}

  /**
   * @param what how errors refer to the message
   * @param hint what to do if it is too large
   */
  public static byte[] read(Environment environment, String what, @Nullable String hint) {
    try {
      byte[] bytes = environment.in().readNBytes(LIMIT + 1);
      if (bytes.length > LIMIT) {
        throw new UserError(what + " is over the limit of 1 MiB", hint);
      }
      return bytes;
    } catch (IOException cause) {
      throw UserError.of("cannot read " + what, cause);
    }
  }
}
