package dev.specify.doctor;

import dev.specify.io.UserError;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a copy of this program was installed.
 *
 * @param location the checkout's top folder, or the jar
 */
public record Installation(Kind kind, Path location) {
  /** The ways to have the program. */
  public enum Kind {
    CHECKOUT,
    JAR;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Installation running() {
    try {
      return of(
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException cause) {
      throw new UserError(
          "cannot tell where specify is installed", cause.getMessage(), null, cause);
    }
  }

  /**
   * @param code the jar or folder that the classes come from
   */
  static Installation of(Path code) {
    for (Path root = code.getParent(); root != null; root = root.getParent()) {
      // Any other jar in a checkout is one that the launcher does not rebuild.
      boolean built =
          code.equals(root.resolve("core/target/launcher/specify.jar"))
              || code.equals(root.resolve("core/target/classes"));
      if (built && Files.isRegularFile(root.resolve("specify"))) {
        return new Installation(Kind.CHECKOUT, root);
      }
    }
    return new Installation(Kind.JAR, code);
  }

  /** What leads up to the {@link #commands}. */
  public String instruction() {
    if (kind == Kind.JAR) {
      return "To update it, run in a git checkout of specify's source";
    }
    return hasGit()
        ? "To update it, run"
        : "It is not a git clone. To update it, replace the folder with the newer source, then run";
  }

  /**
   * @param tag the release to go to, instead of the newest source
   */
  public List<String> commands(Optional<String> tag) {
    if (tag.isPresent() && !tag.get().matches("v\\d+\\.\\d+\\.\\d+[0-9A-Za-z.+-]*")) {
      throw new UserError("`" + tag.get() + "` is not a release tag", "write it like v1.2.3");
    }
    String git = kind == Kind.JAR ? "git" : "git -C " + quote(location);
    List<String> commands = new ArrayList<>();
    if (kind == Kind.JAR || hasGit()) {
      commands.addAll(
          tag.map(it -> List.of(git + " fetch --tags", git + " checkout " + it))
              .orElse(List.of(git + " pull --ff-only")));
    }
    if (kind == Kind.JAR) {
      commands.add("mvn -q -DskipTests package");
      commands.add("cp core/target/specify.jar " + quote(location));
    } else {
      // The launcher rebuilds whenever the sources are newer than its jar.
      commands.add(quote(location.resolve("specify")) + " version");
    }
    return commands;
  }

  private boolean hasGit() {
    return Files.exists(location.resolve(".git"));
  }

  private static String quote(Path path) {
    String text = path.toString();
    return text.matches("[\\w/.+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
