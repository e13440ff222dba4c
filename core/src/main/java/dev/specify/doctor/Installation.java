package dev.specify.doctor;

import static dev.specify.io.ShellWords.quote;

import dev.specify.io.Text;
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
 * @param location the top folder of the checkout or distribution, or the jar
 */
public record Installation(Kind kind, Path location) {
  /** Where install.sh notes the URL that it was cloned from. */
  private static final String ORIGIN = "origin";

  /** The ways to have the program. */
  public enum Kind {
    CHECKOUT,
    /** What install.sh made. */
    INSTALLATION,
    /** An unpacked ZIP or tar.gz. */
    DISTRIBUTION,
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
          code.equals(root.resolve("core/target/launcher/specify/lib/specify.jar"))
              || code.equals(root.resolve("core/target/classes"));
      if (built && Files.isRegularFile(root.resolve("specify"))) {
        return new Installation(Kind.CHECKOUT, root);
      }
    }
    Path top = code.resolve("../..").normalize();
    if (code.endsWith("lib/specify.jar") && Files.isRegularFile(top.resolve("bin/specify"))) {
      return new Installation(
          Files.isRegularFile(top.resolve(ORIGIN)) ? Kind.INSTALLATION : Kind.DISTRIBUTION, top);
    }
    return new Installation(Kind.JAR, code);
  }

  /**
   * How to update it, as a sentence without its end, which leads up to any {@link #commands}.
   *
   * @param tag the release to go to, instead of the newest
   */
  public String instruction(Optional<String> tag) {
    return switch (kind) {
      case CHECKOUT ->
          hasGit()
              ? "To update it, run"
              : "It is not a git clone. To update it, replace the folder with the newer source, then run";
      case INSTALLATION ->
          canBeCloned()
              ? "To update it, run"
              : "Its source is not a git repository. To update it, run in the newer source";
      case DISTRIBUTION ->
          "To update it, replace the folder with "
              + tag.map(it -> "the distribution of " + it).orElse("a newer distribution")
              + (Files.isDirectory(location.resolve("runtime"))
                  ? ", the one with a Java runtime for this system"
                  : "");
      case JAR -> "To update it, run in a git checkout of specify's source";
    };
  }

  /**
   * @param tag the release to go to, instead of the newest
   */
  public List<String> commands(Optional<String> tag) {
    if (tag.isPresent() && !tag.get().matches("v\\d+\\.\\d+\\.\\d+[0-9A-Za-z.+-]*")) {
      throw new UserError("`" + tag.get() + "` is not a release tag", "write it like v1.2.3");
    }
    String place = quote(location.toString());
    List<String> commands = new ArrayList<>();
    switch (kind) {
      case CHECKOUT -> {
        if (hasGit()) {
          commands.addAll(fetch("git -C " + place, tag));
        }
        // The launcher rebuilds whenever the sources are newer than its jar.
        commands.add(quote(location.resolve("specify").toString()) + " version");
      }
      case INSTALLATION -> commands.add(reinstall(tag));
      case DISTRIBUTION -> {}
      case JAR -> {
        commands.addAll(fetch("git", tag));
        commands.add("mvn -q -DskipTests package");
        commands.add("cp core/target/specify.jar " + place);
      }
    }
    return commands;
  }

  private static List<String> fetch(String git, Optional<String> tag) {
    return tag.map(it -> List.of(git + " fetch --tags", git + " checkout " + it))
        .orElse(List.of(git + " pull --ff-only"));
  }

  /** The command in docs/install.md. */
  private String reinstall(Optional<String> tag) {
    String prefix = " --prefix " + quote(location.resolve("../..").normalize().toString());
    if (!canBeCloned()) {
      return "./install.sh" + prefix;
    }
    return "(d=$(mktemp -d) && trap 'rm -rf \"$d\"' EXIT && git clone -q "
        + tag.map(it -> "--branch " + it + " ").orElse("")
        + quote(origin())
        + " \"$d\" && \"$d/install.sh\""
        + prefix
        + ")";
  }

  private boolean canBeCloned() {
    String origin = origin();
    return !origin.startsWith("/")
        || Files.exists(Path.of(origin, ".git"))
        || Files.exists(Path.of(origin, "HEAD"));
  }

  private String origin() {
    return Text.read(location.resolve(ORIGIN)).strip();
  }

  private boolean hasGit() {
    return Files.exists(location.resolve(".git"));
  }
}
