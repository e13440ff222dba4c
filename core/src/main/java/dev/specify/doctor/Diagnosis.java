package dev.specify.doctor;

import java.util.List;
import java.util.SortedMap;

/**
 * What the doctor has to say.
 *
 * @param findings what is wrong now, errors first
 * @param fixed what was wrong, and has been mended
 * @param backups for each file of which a copy was saved, where the copy is
 */
public record Diagnosis(
    List<Finding> findings, List<Finding> fixed, SortedMap<String, String> backups) {
  public int count(Severity severity) {
    return (int) findings.stream().filter(it -> it.severity() == severity).count();
  }

  public String status() {
    return Severity.overall(findings.stream().map(Finding::severity).toList());
  }
}
