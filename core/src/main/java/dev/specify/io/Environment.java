package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that a run takes from the process around it.
 *
 * @param terminal whether a person is at both standard input and standard output
 */
public record Environment(
    Path directory,
    Map<String, String> variables,
    InputStream in,
    PrintStream out,
    PrintStream err,
    boolean terminal,
    Disk disk) {

  public static final boolean WINDOWS = File.separatorChar == '\\';

  /** The variable's value, unless it is unset or empty. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(variables.get(name)).filter(value -> !value.isEmpty());
  }

  /** Not just {@code user.home}: Java ignores HOME, which every other tool obeys. */
  public Path home() {
    return Path.of(
        variable(WINDOWS ? "USERPROFILE" : "HOME").orElse(System.getProperty("user.home")));
  }

  /** Our folder among the user's caches. */
  public Path cache() {
    return variable("XDG_CACHE_HOME")
        .map(this::path)
        .orElse(home().resolve(".cache"))
        .resolve("specify");
  }

  /** A path as the user typed it, made absolute. */
  public Path path(String typed) {
    try {
      Path path =
          typed.startsWith("~/") ? home().resolve(typed.substring(2)) : directory.resolve(typed);
      return path.normalize();
    } catch (InvalidPathException cause) {
      throw new UserError("`" + typed + "` is not a valid path", cause.getReason(), null, cause);
    }
  }

  /** Where a program is on the PATH. Relative entries are skipped: they point into the project. */
  public Optional<Path> program(String name) {
    List<String> suffixes = WINDOWS ? List.of(".exe", ".cmd", ".bat") : List.of("");
    for (String folder : variable(WINDOWS ? "Path" : "PATH").orElse("").split(File.pathSeparator)) {
      for (String suffix : suffixes) {
        File candidate = new File(folder, name + suffix);
        if (new File(folder).isAbsolute() && candidate.isFile() && candidate.canExecute()) {
          return Optional.of(candidate.toPath());
        }
      }
    }
    return Optional.empty();
  }

  /** A program by its name on the PATH, or by its own path. */
  public Optional<Path> programOrFile(String name) {
    return name.contains("/") || name.contains(File.separator)
        ? Optional.of(path(name))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        : program(name);
  }

  /** For a command that runs inside another: with no input, and nobody to ask. */
  public Environment unattended(Path folder, OutputStream newOut, OutputStream newErr) {
    return new Environment(
        folder,
        variables,
        InputStream.nullInputStream(),
        new PrintStream(newOut, true, UTF_8),
        new PrintStream(newErr, true, UTF_8),
        false,
        disk);
  }

  public Environment with(String name, String value) {
    Map<String, String> changed = new HashMap<>(variables);
    changed.put(name, value);
    return new Environment(directory, changed, in, out, err, terminal, disk);
  }
}
