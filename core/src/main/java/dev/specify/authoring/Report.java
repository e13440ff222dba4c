package dev.specify.authoring;

import dev.specify.packages.Finding;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The faults of a package, by file and line. */
public record Report(List<Finding> findings) {
  public Report {
    findings =
        findings.stream()
            // A fault of a whole file is shown at its top, so that an editor can always jump there.
            .map(
                it ->
                    new Finding(
                        it.fatal(), it.file(), Math.max(1, it.line()), it.problem(), it.remedy()))
            .distinct()
            .sorted(Comparator.comparing(Finding::file).thenComparingInt(Finding::line))
            .toList();
  }

  public int errors() {
    return (int) findings.stream().filter(Finding::fatal).count();
  }

  public int warnings() {
    return findings.size() - errors();
  }

  public boolean passes(boolean strict) {
    return strict ? findings.isEmpty() : errors() == 0;
  }

  Report and(Collection<Finding> more) {
    return new Report(Stream.concat(findings.stream(), more.stream()).toList());
  }
}
