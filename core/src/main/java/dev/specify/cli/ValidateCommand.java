package dev.specify.cli;

import dev.specify.authoring.Validation;
import dev.specify.packages.PackageKind;
import java.util.function.Supplier;

/** `extension validate` and `preset validate`. */
final class ValidateCommand extends AuthorAction {
  private final Supplier<Boolean> strict = flag("Fail on warnings too.", "--strict");

  ValidateCommand(PackageKind kind) {
    super(kind);
  }

  @Override
  int run(Context context) {
    Validation validation = validate(context);
    return new ReportPrinter(context.console(), validation.report())
        .printValid(json.get(), strict.get(), identity(validation), title(validation));
  }
}
