package dev.specify.doctor;

import dev.specify.io.Workspace;
import dev.specify.sync.Ledger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One ledger held against the disk.
 *
 * @param readable false if it is missing or damaged; it then tracks nothing
 */
public record ManifestStatus(
    String path,
    boolean readable,
    int tracked,
    List<String> missing,
    List<String> modified,
    List<String> invalid) {
  static ManifestStatus unreadable(String owner) {
    return new ManifestStatus(Ledger.file(owner), false, 0, List.of(), List.of(), List.of());
  }

  static ManifestStatus of(Workspace workspace, LedgerFile ledger) {
    Map<LedgerFile.State, List<String>> paths =
        ledger.paths().stream()
            .collect(Collectors.groupingBy(path -> ledger.state(workspace, path)));
    return new ManifestStatus(
        Ledger.file(ledger.owner()),
        true,
        ledger.paths().size(),
        paths.getOrDefault(LedgerFile.State.MISSING, List.of()),
        paths.getOrDefault(LedgerFile.State.MODIFIED, List.of()),
        paths.getOrDefault(LedgerFile.State.INVALID, List.of()));
  }
}
