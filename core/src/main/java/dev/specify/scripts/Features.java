package dev.specify.scripts;

import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out which feature a script is about. */
record Features(ScriptProject project) {
  private static final String CHOOSE =
      "set " + Feature.FOLDER_VARIABLE + " to the folder of the feature that you mean";

  Feature active() {
    Path folder =
        chosen()
            .or(this::selected)
            .or(new FeatureJson(project)::folder)
            .or(this::ofBranch)
            .orElseThrow(
                () ->
                    new UserError(
                        "no feature is active",
                        "start one with "
                            + Invocation.of(project).format("specify")
                            + ", or "
                            + CHOOSE));
    return new Feature(project, folder);
  }

  /** The folder that the user has named outright. */
  Optional<Path> chosen() {
    return project
        .environment()
        .variable(Feature.FOLDER_VARIABLE)
        .map(path -> ScriptProject.absolute(project.root(), path));
  }

  /** The folder that the user has picked by name or number. */
  Optional<Path> selected() {
    try {
      return project.environment().variable(Feature.NAME_VARIABLE).flatMap(this::named);
    } catch (UserError ambiguous) {
      project.warn("ignoring " + Feature.NAME_VARIABLE + ", because " + ambiguous.problem());
      return Optional.empty();
    }
  }

  /**
   * Saves the user's choice, unless it is a slip that names no folder. A read-only checkout can do
   * without.
   */
  void rememberChoice() {
    try {
      chosen().filter(Files::isDirectory).ifPresent(new FeatureJson(project)::save);
    } catch (UserError readOnly) {
      project.warn("cannot save the active feature in .specify/feature.json");
    }
  }

  /** The folder with that name, its last segment or its number. Fails if there are several. */
  Optional<Path> named(String name) {
    if (!SafePath.isSafe(name)) {
      return Optional.empty();
    }
    String last = name.substring(name.lastIndexOf('/') + 1);
    return Stream.of(name, last)
        .map(candidate -> ScriptProject.absolute(project.specs(), candidate))
        .filter(Files::isDirectory)
        .findFirst()
        .or(() -> FeatureNumbers.prefixOf(last).flatMap(this::numbered));
  }

  private Optional<Path> numbered(String number) {
    List<String> names =
        ProjectFiles.names(project.specs()).stream()
            .filter(name -> name.startsWith(number + "-"))
            .filter(name -> Files.isDirectory(project.specs().resolve(name)))
            .toList();
    if (names.size() > 1) {
      throw new UserError(
          "several features have the number " + number + ": " + String.join(", ", names), CHOOSE);
    }
    return names.stream().findFirst().map(project.specs()::resolve);
  }

  private Optional<Path> ofBranch() {
    return named(project.gitBranch());
  }
}
