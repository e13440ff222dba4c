package dev.specify.cli;

import dev.specify.doctor.IntegrationStatus;
import dev.specify.doctor.ManifestStatus;
import dev.specify.io.Node;
import dev.specify.io.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** `specify integration status`. */
final class IntegrationStatusCommand extends Action {
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    IntegrationStatus status = IntegrationStatus.of(context.project());
    if (json.get()) {
      context.console().json(toJson(status));
    } else {
      print(status, context.console());
    }
    return status.hasError() ? Main.FAILED : Main.DONE;
  }

  private static void print(IntegrationStatus status, Console console) {
    console.heading("Integration status: " + status.status());
    console.line("Default: " + status.defaultKey().orElse("none"));
    console.line(
        "Installed: "
            + (status.installed().isEmpty() ? "none" : String.join(", ", status.installed())));
    status
        .manifests()
        .forEach(
            (owner, manifest) -> {
              console.line(
                  owner
                      + ": "
                      + (manifest.readable()
                          ? Text.count(manifest.tracked(), "file")
                          : "not checked"));
              manifest.missing().forEach(path -> console.line("  missing   " + path));
              manifest.modified().forEach(path -> console.line("  modified  " + path));
              manifest.invalid().forEach(path -> console.line("  invalid   " + path));
            });
    for (IntegrationStatus.Problem problem : status.problems()) {
      console.line(problem.severity().word() + " [" + problem.code() + "] " + problem.message());
      console.line("  remedy: " + problem.suggestion());
    }
  }

  private static Node toJson(IntegrationStatus status) {
    Map<String, Node> manifests = new LinkedHashMap<>();
    status.manifests().forEach((owner, manifest) -> manifests.put(owner, manifestJson(manifest)));
    String defaultKey = status.defaultKey().orElse(null);
    return Node.mapping()
        .with("status", status.status())
        .with("default_integration", defaultKey)
        .with("installed_integrations", Node.texts(status.installed()))
        .with("recorded_installed_integrations", Node.texts(status.recorded()))
        .with("manifest_checked_integrations", Node.texts(manifests.keySet()))
        // Any agents can be installed together: those that share a file each own it.
        .with("multi_install_safe", true)
        .with("shared_templates_target_alignment", defaultKey)
        .with("missing_managed_files", status.total(ManifestStatus::missing))
        .with("modified_managed_files", status.total(ManifestStatus::modified))
        .with("invalid_manifest_paths", status.total(ManifestStatus::invalid))
        .with(
            "unchecked_manifests",
            status.manifests().values().stream().filter(it -> !it.readable()).count())
        .with("manifests", Node.mapping(manifests))
        .with(
            "findings",
            Node.list(
                status.problems().stream().map(IntegrationStatusCommand::problemJson).toList()));
  }

  private static Node manifestJson(ManifestStatus manifest) {
    return Node.mapping()
        .with("manifest", manifest.path())
        .with("readable", manifest.readable())
        .with("tracked_files", manifest.tracked())
        .with("missing_files", Node.texts(manifest.missing()))
        .with("modified_files", Node.texts(manifest.modified()))
        .with("invalid_files", Node.texts(manifest.invalid()));
  }

  private static Node problemJson(IntegrationStatus.Problem problem) {
    Node node =
        Node.mapping()
            .with("severity", problem.severity().word())
            .with("code", problem.code())
            .with("message", problem.message())
            .with("integration", problem.integration())
            .with("path", problem.path())
            .with("suggestion", problem.suggestion());
    return problem.integration().isEmpty() ? node.without("integration") : node;
  }
}
