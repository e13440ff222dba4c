package dev.specify.cli;

import dev.specify.authoring.BundleReferences;
import dev.specify.authoring.Report;
import dev.specify.bundle.Bundle;
import dev.specify.bundle.BundleReader;
import dev.specify.io.Blob;
import dev.specify.ops.BundleInventory;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** `bundle validate`. */
final class BundleValidateCommand extends BundleAuthorAction {
  private final Supplier<Boolean> strict = flag("Fail on warnings too.", "--strict");

  @Override
  int run(Context context) {
    Blob manifest = read(context);
    BundleReader.Result result = BundleReader.check(manifest);
    List<Finding> findings = new ArrayList<>(result.findings());
    if (result.bundle().isPresent()) {
      ProjectAccess access = BundleCommands.projectOrHere(context);
      findings.addAll(
          new BundleReferences(manifest.name(), context::catalogs, BundleInventory.read(access))
              .check(result.bundle().get()));
    }
    String title = result.bundle().map(Bundle::title).orElse("");
    return new ReportPrinter(context.console(), new Report(findings))
        .printValid(json.get(), strict.get(), identity(result.bundle()), title);
  }
}
