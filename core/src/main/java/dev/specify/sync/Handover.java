package dev.specify.sync;

import dev.specify.io.Blob;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What another tool has generated, and is now ours to look after. Nothing of it is replaced or
 * deleted without a copy.
 *
 * @param claimed files that it generated, with a recorded hash or none
 * @param rewritten files that it wrote over without recording that
 * @param edited files that are known to be edited, and stay the user's
 */
public record Handover(Set<String> claimed, Set<String> rewritten, Set<String> edited) {
  /** Whether a file that differs from its record does so by no fault of the user's. */
  boolean covers(String path, Blob content, String recorded) {
    if (rewritten.contains(path) || (recorded.isEmpty() && claimed.contains(path))) {
      return true;
    }
    // The marks of an unfinished merge, and of Spec Kit's own rendering.
    String text = content.isText() ? content.text() : "";
    return !recorded.isEmpty()
        && Stream.of("\n>>>>>>> ", "\n  author: github-spec-kit\n", "\n---\n\n\n<!-- ")
            .anyMatch(text::contains);
  }
}
