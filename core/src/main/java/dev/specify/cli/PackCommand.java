package dev.specify.cli;

import dev.specify.authoring.Artifact;
import dev.specify.authoring.OutputFolder;
import dev.specify.authoring.Validation;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.packages.PackageKind;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** `extension pack` and `preset pack`. */
final class PackCommand extends AuthorAction {
  private final Supplier<Optional<String>> output =
      option("--output", "DIR", "Where the archive goes (default: the working folder).");
  private final Supplier<Boolean> dryRun =
      flag("List what would be packed, and write nothing.", "--dry-run");

  PackCommand(PackageKind kind) {
    super(kind);
  }

  @Override
  int run(Context context) {
    Validation validation = validate(context);
    ReportPrinter printer = new ReportPrinter(context.console(), validation.report());
    if (validation.contents().isEmpty()) {
      return printer.print(json.get(), false, identity(validation), "");
    }
    Environment environment = context.environment();
    Artifact artifact = Artifact.pack(validation.contents().get());
    Path folder = environment.path(output.get().orElse("."));
    if (!dryRun.get()) {
      new OutputFolder(folder, environment.disk()).write(artifact.fileName(), artifact.archive());
    }
    Set<String> files = artifact.contents().files().files().keySet();
    String shown =
        output.get().filter(it -> !it.isEmpty()).map(it -> it.replaceFirst("/*$", "/")).orElse("")
            + artifact.fileName();
    String summary =
        dryRun.get()
            ? "Would pack into " + shown + ":\n  " + String.join("\n  ", files)
            : "Packed " + Console.count(files.size(), "file") + " into " + shown;
    Node details =
        identity(validation)
            .with("dry_run", dryRun.get())
            .with("archive", folder.resolve(artifact.fileName()).toString())
            .with("sha256", artifact.sha256())
            .with("files", Node.texts(files));
    return printer.print(json.get(), false, details, summary + "\nSHA-256: " + artifact.sha256());
  }
}
