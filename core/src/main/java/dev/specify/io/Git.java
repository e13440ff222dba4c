package dev.specify.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs the user's own git program. */
public final class Git {
  private Git() {}

  /** What git printed, or nothing if git is missing or failed. */
  public static Optional<String> run(Environment environment, Path directory, String... arguments) {
    return Programs.output(
        environment, "git", List.of(arguments), builder -> builder.directory(directory.toFile()));
  }

  /** Whether the folder is in a work tree; answered without starting a process. */
  public static boolean covers(Path directory) {
    for (Path folder = directory; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return true;
      }
    }
    return false;
  }
}
