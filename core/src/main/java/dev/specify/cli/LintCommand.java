package dev.specify.cli;

import dev.specify.io.ProjectRoot;
import dev.specify.io.Text;
import dev.specify.lint.Diagnostic;
import dev.specify.lint.LintFormat;
import dev.specify.lint.LintSettings;
import dev.specify.lint.Linter;
import dev.specify.lint.Severity;
import dev.specify.packages.PackageKind;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify lint`. */
final class LintCommand extends SpecAction {
  private final Supplier<Optional<String>> feature = featureArgument("all");
  private final Supplier<Boolean> strict = flag("Fail on warnings too.", "--strict");
  private final Supplier<String> format = formatOption("text", "json", "sarif", "github");

  /** The rules as the project and its presets set them; the standard ones outside a project. */
  static LintSettings settings(Context context) {
    Optional<Path> root = ProjectRoot.find(context.environment());
    if (root.isEmpty()) {
      return LintSettings.DEFAULTS;
    }
    // Loading the project costs more than linting a few features.
    Path presets = root.get().resolve(PackageKind.PRESET.folder());
    boolean hasPresets =
        FeatureReader.names(presets).stream()
            .anyMatch(
                it ->
                    Files.isRegularFile(
                        presets.resolve(it).resolve(PackageKind.PRESET.manifestName())));
    LintSettings lower =
        hasPresets
            ? context
                .project()
                .read(
                    project -> LintSettings.DEFAULTS.withPresets(project, context.console()::warn))
            : LintSettings.DEFAULTS;
    return lower.withFileIn(root.get());
  }

  @Override
  int run(Context context) {
    String chosen = format.get();
    Library library = library(context);
    Linter linter = new Linter(library, settings(context));
    List<Feature.Place> places = namedOrAll(library, feature.get());
    List<Diagnostic> findings = new ArrayList<>();
    Library.map(places, linter::check).forEach(findings::addAll);
    if (feature.get().isEmpty()) {
      findings.addAll(linter.checkNotes());
    }
    Console console = context.console();
    switch (chosen) {
      case "json" -> LintFormat.json(findings, places.size(), console::data);
      case "sarif" -> LintFormat.sarif(findings, console::data);
      case "github" -> findings.forEach(it -> console.line(LintFormat.github(it)));
      default -> print(findings, places.size(), console);
    }
    return findings.stream().anyMatch(it -> strict.get() || it.severity() == Severity.ERROR)
        ? Main.FAILED
        : Main.DONE;
  }

  private static void print(List<Diagnostic> findings, int features, Console console) {
    for (Diagnostic it : findings) {
      console.line(
          it.path()
              + ":"
              + it.line()
              + ": "
              + it.severity().word()
              + ": "
              + it.message()
              + " ["
              + it.rule()
              + "]\n  hint: "
              + it.remedy());
    }
    long errors = LintFormat.count(findings, Severity.ERROR);
    console.line(
        Text.count(errors, "error")
            + " and "
            + Text.count(findings.size() - errors, "warning")
            + " in "
            + Text.count(features, "feature")
            + ".");
  }
}
