package dev.specify.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/** Git's line-by-line merge. */
final class ThreeWayMerge {
  private ThreeWayMerge() {}

  /** Both sets of changes to the base, or nothing if they touch the same lines. */
  static Optional<String> of(String base, String edited, String wanted) {
    MergeResult<RawText> result =
        new MergeAlgorithm()
            .merge(RawTextComparator.DEFAULT, lines(base), lines(edited), lines(wanted));
    if (result.containsConflicts()) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    for (MergeChunk chunk : result) {
      RawText source = result.getSequences().get(chunk.getSequenceIndex());
      text.append(source.getString(chunk.getBegin(), chunk.getEnd(), false));
    }
    return Optional.of(text.toString());
  }

  private static RawText lines(String text) {
    return new RawText((text.endsWith("\n") ? text : text + "\n").getBytes(UTF_8));
  }
}
