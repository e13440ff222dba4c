package dev.specify.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the project that a command is about. */
public final class ProjectRoot {
  private ProjectRoot() {}

  /** SPECIFY_INIT_DIR, else the nearest folder at or above the working one with `.specify/`. */
  public static Optional<Path> find(Environment environment) {
    Optional<String> chosen = environment.variable("SPECIFY_INIT_DIR");
    if (chosen.isPresent()) {
      Path root = environment.path(chosen.get());
      if (!Files.isDirectory(root.resolve(".specify"))) {
        throw new UserError(
            "SPECIFY_INIT_DIR names `" + root + "`, which has no .specify folder",
            "point it at a project's top folder, or unset it");
      }
      return Optional.of(root);
    }
    for (Path folder = environment.directory(); folder != null; folder = folder.getParent()) {
      // ~/.specify holds the user's own settings, and must not make every folder a project.
      String marker = folder.equals(environment.home()) ? ".specify/templates" : ".specify";
      if (Files.isDirectory(folder.resolve(marker))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  public static Path require(Environment environment) {
    return find(environment)
        .orElseThrow(
            () ->
                new UserError(
                    "not in a specify project",
                    "there is no .specify folder in `" + environment.directory() + "` or above it",
                    "change to your project, or start one with `specify init --here`"));
  }
}
