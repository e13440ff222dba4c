package dev.specify.catalog;

import dev.specify.io.Blob;
import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import java.util.Locale;
import java.util.Optional;

/** The SHA-256 that an archive must have. */
public record Checksum(String hex) {
  /** Nothing for the empty string. */
  public static Optional<Checksum> parse(String text, String where) {
    String hex = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^sha256:", "");
    if (!text.isEmpty() && !hex.matches("[0-9a-f]{64}")) {
      throw new UserError(
          "`" + text + "` in " + where + " is not a SHA-256", "it must be 64 hexadecimal digits");
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(new Checksum(hex));
  }

  public void verify(Blob archive) {
    String actual = Sha256.of(archive.bytes());
    if (!actual.equals(hex)) {
      throw new UserError(
          "`" + archive.name() + "` does not have the expected checksum",
          "expected SHA-256 " + hex + "\nreceived SHA-256 " + actual,
          "it was damaged or replaced; try again, and if it still differs ask its publisher");
    }
  }
}
