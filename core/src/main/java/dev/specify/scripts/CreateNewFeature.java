package dev.specify.scripts;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Makes the folder and spec.md of a new feature, and makes it the active one. */
final class CreateNewFeature implements Script {
  @Override
  public Arguments.Syntax syntax() {
    return new Arguments.Syntax(
        Arguments.Words.ANY,
        Flag.JSON,
        Flag.SHORT_NAME,
        Flag.NUMBER,
        Flag.TIMESTAMP,
        Flag.DRY_RUN,
        Flag.ALLOW_EXISTING);
  }

  @Override
  public String help() {
    return """
        [options] DESCRIPTION...

        Make specs/<number>-<name>/spec.md and make it the active feature. Makes no git branch.

          --json                   Print one JSON object
          --short-name NAME        Use this name; the description is then optional
          --number N               Use this number, if it is free
          --timestamp              Use the date and time in place of a number
          --dry-run                Print the result and write nothing
          --allow-existing-branch  Reuse the folder if it exists
          -h, --help               Show this help
        """;
  }

  /** A feature to make, and the number that it is reported under. */
  private record Numbered(Feature feature, String number) {}

  @Override
  public void run(Arguments arguments, ScriptProject project) {
    if ((description(arguments) + arguments.value(Flag.SHORT_NAME).orElse("")).isBlank()) {
      throw new UserError(
          "no feature description given",
          "describe the feature in a few words, or pass --short-name");
    }
    Optional<Long> wanted =
        arguments
            .value(Flag.NUMBER)
            .filter(text -> !FeatureNumbers.isTimestamp(text))
            .map(CreateNewFeature::parseNumber);
    Numbered numbered = chosen(project).orElseGet(() -> next(arguments, wanted, project));
    Feature feature = numbered.feature();
    Node fields =
        Node.mapping()
            .with("BRANCH_NAME", feature.name())
            .with("SPEC_FILE", feature.path("spec.md"))
            .with("FEATURE_NUM", numbered.number())
            .with("FEATURE_DIR", feature.folder().toString());
    if (arguments.has(Flag.DRY_RUN)) {
      project.report(fields.with("DRY_RUN", true), arguments.has(Flag.JSON));
      return;
    }

    new Templates(project).start(feature.file("spec.md"), "spec-template");
    new FeatureJson(project).save(feature.folder());
    project.notice("# To pin a shell to this feature:");
    project.notice(arguments.shell().export(Feature.NAME_VARIABLE, feature.name()));
    project.notice(
        arguments.shell().export(Feature.FOLDER_VARIABLE, project.relative(feature.folder())));
    project.report(fields, arguments.has(Flag.JSON));
  }

  private static String description(Arguments arguments) {
    return String.join(" ", arguments.words());
  }

  private static long parseNumber(String text) {
    return FeatureNumbers.parse(text)
        .orElseThrow(
            () ->
                new UserError(
                    "--number must be a whole number from 0 to "
                        + Long.MAX_VALUE
                        + ", not '"
                        + text
                        + "'",
                    null));
  }

  /** The folder that the user has named, unless it is an earlier feature's. */
  private static Optional<Numbered> chosen(ScriptProject project) {
    return new Features(project)
        .chosen()
        .map(folder -> new Feature(project, folder))
        .filter(
            feature ->
                !Files.exists(feature.file("spec.md")) && !Files.exists(feature.file("tasks.md")))
        .map(feature -> new Numbered(feature, FeatureNumbers.prefixOf(feature.name()).orElse("")));
  }

  private static Numbered next(Arguments arguments, Optional<Long> wanted, ScriptProject project) {
    Slug slug =
        arguments
            .value(Flag.SHORT_NAME)
            .map(Slug::ofShortName)
            .orElseGet(() -> Slug.ofDescription(description(arguments)));
    String number = number(arguments, wanted, slug, project);
    Feature feature = new Feature(project, folder(project, slug, number));
    if (Files.exists(feature.folder())
        && !arguments.has(Flag.ALLOW_EXISTING)
        && !arguments.has(Flag.DRY_RUN)) {
      throw new UserError(
          feature.folder() + " already exists",
          "choose another name, or pass --allow-existing-branch");
    }
    feature.requireInside();
    warnOfOldChoice(feature);
    return new Numbered(feature, number);
  }

  private static String number(
      Arguments arguments, Optional<Long> wanted, Slug slug, ScriptProject project) {
    // A hook that has just named a branch by the time passes that time on.
    Optional<String> givenTime = arguments.value(Flag.NUMBER).filter(FeatureNumbers::isTimestamp);
    if (givenTime.isPresent()) {
      return givenTime.get();
    }
    if (arguments.has(Flag.TIMESTAMP) || (wanted.isEmpty() && numbersByTimestamp(project))) {
      if (wanted.isPresent()) {
        project.warn("ignoring --number, because of --timestamp");
      }
      return LocalDateTime.now(ZoneId.systemDefault())
          .format(DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT));
    }
    return wanted
        .map(FeatureNumbers::pad)
        .filter(
            number ->
                arguments.has(Flag.ALLOW_EXISTING)
                    && Files.isDirectory(folder(project, slug, number)))
        .orElseGet(() -> FeatureNumbers.pad(new FeatureNumbers(project).free(wanted)));
  }

  private static Path folder(ScriptProject project, Slug slug, String number) {
    return ScriptProject.absolute(project.specs(), slug.folderName(number));
  }

  private static boolean numbersByTimestamp(ScriptProject project) {
    Node options = project.settings("init-options.json");
    return options
        .get("feature_numbering")
        .textOr(options.get("branch_numbering").textOr(""))
        .equals("timestamp");
  }

  /** Both variables outrank feature.json, so later commands would go on with the old feature. */
  private static void warnOfOldChoice(Feature feature) {
    Features features = new Features(feature.project());
    String variable =
        features.chosen().isPresent() ? Feature.FOLDER_VARIABLE : Feature.NAME_VARIABLE;
    features
        .chosen()
        .or(features::selected)
        .filter(old -> !old.equals(feature.folder()))
        .ifPresent(
            old ->
                feature
                    .project()
                    .warn(variable + " still points at " + old + "; change or unset it"));
  }
}
