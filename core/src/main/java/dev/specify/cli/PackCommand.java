package dev.specify.cli;

import dev.specify.authoring.Artifact;
import dev.specify.authoring.OutputFolder;
import dev.specify.authoring.Validation;
import dev.specify.io.Environment;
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
    return printer.printPacked(
        json.get(),
        identity(validation),
        new ReportPrinter.Packed(
            folder.resolve(artifact.fileName()), shown, artifact.sha256(), files, dryRun.get()));
  }
}
