package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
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

  /** What git printed. A failure is an error that has git's own words. */
  public static String require(Environment environment, Path directory, String... arguments) {
    try {
      Path errors = Files.createTempFile("specify-git", ".txt");
      try {
        Optional<String> output =
            Programs.output(
                environment,
                "git",
                List.of(arguments),
                builder -> builder.directory(directory.toFile()).redirectError(errors.toFile()));
        if (output.isEmpty()) {
          throw new UserError(
              "`git " + arguments[0] + "` failed in `" + directory + "`",
              new String(Files.readAllBytes(errors), UTF_8).strip(),
              "mend that, and try again");
        }
        return output.get();
      } finally {
        Files.deleteIfExists(errors);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot run git", cause);
    }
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
