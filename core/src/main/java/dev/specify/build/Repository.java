package dev.specify.build;

import dev.specify.io.Environment;
import dev.specify.io.Git;
import dev.specify.io.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A git work tree.
 *
 * <p>Git does not run as a {@code ChildProcess}, which would die with specify: left to finish its
 * one command, it leaves no `index.lock` behind.
 */
record Repository(Environment environment, Path top) {
  /** The one that holds the project, unless it ignores the project. */
  static Optional<Repository> around(Path project, Environment environment) {
    if (!Git.covers(project)) {
      return Optional.empty();
    }
    Repository inside = new Repository(environment, project);
    String up = inside.run("rev-parse", "--show-cdup").strip();
    return up.isEmpty() || inside.attempt("check-ignore", "-q", ".").isEmpty()
        ? Optional.of(new Repository(environment, project.resolve(up).normalize()))
        : Optional.empty();
  }

  Repository with(String variable, Path value) {
    return new Repository(environment.with(variable, value.toString()), top);
  }

  /** Empty before the first commit. */
  String head() {
    return attempt("rev-parse", "-q", "--verify", "HEAD").orElse("").strip();
  }

  /** What a commit of everything would take in. */
  List<String> uncommitted() {
    return split(
            run(
                "--no-optional-locks",
                "status",
                "--porcelain",
                "-z",
                "--no-renames",
                "-uall",
                "--ignore-submodules=dirty"))
        .stream()
        .map(it -> it.substring("XY ".length()))
        .toList();
  }

  List<String> changedBetween(String from, String to) {
    return split(run("diff-tree", "-r", "-z", "--name-only", from, to));
  }

  /** Does nothing if nothing has changed, so that it can be repeated. */
  void commitAll(String message) {
    run("add", "-A");
    if (attempt("diff", "--cached", "--quiet").isEmpty()) {
      run("commit", "-q", "-m", message);
    }
  }

  /** For a command whose failure is an answer. */
  Optional<String> attempt(String... arguments) {
    Optional<String> output = Git.run(environment, top, arguments);
    requireNoInterruption();
    return output;
  }

  String run(String... arguments) {
    if (environment.program("git").isEmpty()) {
      throw new UserError("git is needed to see what an agent changes", "install git");
    }
    String output;
    try {
      output = Git.require(environment, top, arguments);
    } catch (UserError failure) {
      requireNoInterruption();
      throw failure.withHint("mend that, then run `specify build` again");
    }
    requireNoInterruption();
    return output;
  }

  static List<String> split(String zeroTerminated) {
    return Stream.of(zeroTerminated.split("\0")).filter(it -> !it.isEmpty()).toList();
  }

  /** An interrupted command has no result, which must not be taken for a "no". */
  private static void requireNoInterruption() {
    if (Thread.currentThread().isInterrupted()) {
      throw Build.interrupted();
    }
  }
}
