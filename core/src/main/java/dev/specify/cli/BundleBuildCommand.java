package dev.specify.cli;

import dev.specify.authoring.BundleArtifact;
import dev.specify.authoring.OutputFolder;
import dev.specify.authoring.Report;
import dev.specify.bundle.BundleReader;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.Sha256;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** `bundle build`. It needs no network, and so leaves the components to `bundle validate`. */
final class BundleBuildCommand extends BundleAuthorAction {
  private final Supplier<Optional<String>> output =
      option("--output", "DIR", "Where the archive goes (default: the bundle's folder).");
  private final Supplier<Boolean> dryRun =
      flag("List what would be packed, and write nothing.", "--dry-run");

  @Override
  int run(Context context) {
    BundleReader.Result result = BundleReader.check(read(context));
    ReportPrinter printer = new ReportPrinter(context.console(), new Report(result.findings()));
    if (result.bundle().isEmpty()) {
      return printer.print(json.get(), false, identity(result.bundle()), "");
    }
    Environment environment = context.environment();
    Path source = Objects.requireNonNull(manifest(context).getParent());
    BundleArtifact artifact =
        BundleArtifact.pack(result.bundle().get(), source, context.console()::warn);
    Path folder = output.get().map(environment::path).orElse(source);
    Blob archive = artifact.archive();
    if (!dryRun.get()) {
      new OutputFolder(folder, environment.disk()).write(archive.name(), archive);
    }
    Path file = folder.resolve(archive.name());
    Set<String> files = artifact.files().files().keySet();
    String shown = SafePath.relative(environment.directory(), file);
    String sha256 = Sha256.of(archive.bytes());
    return printer.printPacked(
        json.get(),
        identity(result.bundle()),
        new ReportPrinter.Packed(file, shown, sha256, files, dryRun.get()));
  }
}
