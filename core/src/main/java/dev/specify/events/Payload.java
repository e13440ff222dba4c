package dev.specify.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Environment;
import dev.specify.io.StandardInput;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What an agent tells a handler about the event. */
public final class Payload {
  private static final String NAME = "the event's payload";

  private Payload() {}

  /** Standard input, or an empty JSON object if there is none to be had. */
  public static byte[] read(Environment environment) {
    try {
      byte[] bytes =
          isTyped(environment) ? new byte[0] : StandardInput.read(environment, NAME, null);
      return new String(bytes, UTF_8).isBlank() ? "{}".getBytes(UTF_8) : bytes;
    } catch (IOException cause) {
      throw UserError.of("cannot read " + NAME, cause);
    }
  }

  /** Java sees no terminal once the output is redirected, though reading would still wait. */
  private static boolean isTyped(Environment environment) throws IOException {
    Path input = Path.of("/proc/self/fd/0");
    if (environment.terminal()
        || !environment.in().equals(System.in)
        || !Files.isSymbolicLink(input)) {
      return environment.terminal();
    }
    String device = Files.readSymbolicLink(input).toString();
    return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
  }
}
