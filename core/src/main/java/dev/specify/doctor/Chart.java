package dev.specify.doctor;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.UserError;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the checks have found so far, and the writes that would mend it. */
final class Chart {
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final SortedMap<String, Change> repairs = new TreeMap<>();
  private final SortedMap<String, String> backups = new TreeMap<>();
  private String precondition = "";

  void add(Finding finding) {
    findings.add(
        finding.fixable() && !precondition.isEmpty()
            ? finding.withRemedy(precondition + ", then " + Finding.FIX, false)
            : finding);
  }

  /** Of several writes to one path, the last counts. */
  void repair(Change change) {
    repairs.put(change.path(), change);
  }

  void backUp(String path, String copy, Blob content) {
    backups.put(path, copy);
    repair(new Change(copy, content));
  }

  /** From here on nothing is fixable, because the user has to do something first. */
  void forbidRepairs(String firstStep) {
    precondition = firstStep;
  }

  /** Runs a check so that its failure is one more finding, and the other checks still run. */
  void attempt(String path, Runnable check) {
    try {
      check.run();
    } catch (UserError failure) {
      add(
          Finding.error(
              Code.CHECK_FAILED,
              path,
              failure.summary(),
              failure.hint().orElse(StateCheck.RESTORE)));
    }
  }

  boolean mentions(String path) {
    return findings.stream().anyMatch(it -> it.path().equals(path));
  }

  List<Finding> findings() {
    return findings.stream()
        .sorted(
            Comparator.comparing(Finding::severity)
                .thenComparing(Finding::code)
                .thenComparing(Finding::path))
        .toList();
  }

  List<Finding> fixable() {
    return findings().stream().filter(Finding::fixable).toList();
  }

  Collection<Change> repairs() {
    return fixable().isEmpty() ? List.of() : repairs.values();
  }

  SortedMap<String, String> backups() {
    return fixable().isEmpty() ? new TreeMap<>() : backups;
  }
}
