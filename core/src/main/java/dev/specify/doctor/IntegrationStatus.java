package dev.specify.doctor;

import dev.specify.ops.ProjectAccess;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The agents of a project and their ledgers, judged by Spec Kit's rules.
 *
 * @param installed as other commands read the state: the default agent is always among them
 * @param recorded as the file lists them
 * @param manifests by owner
 */
public record IntegrationStatus(
    Optional<String> defaultKey,
    List<String> installed,
    List<String> recorded,
    Map<String, ManifestStatus> manifests,
    List<Problem> problems) {
  static final String STATE_FILE = ".specify/integration.json";

  /**
   * @param code one of Spec Kit's
   * @param integration empty unless it concerns one ledger's owner
   */
  public record Problem(
      Severity severity,
      String code,
      String message,
      String integration,
      String path,
      String suggestion) {}

  public static IntegrationStatus of(ProjectAccess access) {
    return access.inspect(workspace -> new IntegrationAudit(workspace).run());
  }

  public String status() {
    return Severity.overall(problems.stream().map(Problem::severity).toList());
  }

  public boolean hasError() {
    return problems.stream().anyMatch(it -> it.severity() == Severity.ERROR);
  }

  public int total(Function<ManifestStatus, List<String>> files) {
    return manifests.values().stream().mapToInt(it -> files.apply(it).size()).sum();
  }
}
