package dev.specify.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Shows a change as git would. */
public final class Diffs {
  private Diffs() {}

  public static String unified(Optional<Blob> before, Change change) {
    Optional<Blob> after = Optional.ofNullable(change.content());
    String heading =
        "--- "
            + (before.isPresent() ? "a/" + change.path() : "/dev/null")
            + "\n+++ "
            + (after.isPresent() ? "b/" + change.path() : "/dev/null")
            + "\n";
    RawText old = lines(before);
    RawText fresh = lines(after);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      formatter.format(new HistogramDiff().diff(RawTextComparator.DEFAULT, old, fresh), old, fresh);
    } catch (IOException cause) {
      throw new UncheckedIOException("writing to memory does not fail", cause);
    }
    return heading + out.toString(UTF_8);
  }

  private static RawText lines(Optional<Blob> file) {
    return new RawText(
        file.map(it -> it.isText() ? it.text() : "(binary content " + it.hash() + ")\n")
            .orElse("")
            .getBytes(UTF_8));
  }
}
