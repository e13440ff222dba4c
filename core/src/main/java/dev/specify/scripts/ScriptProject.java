package dev.specify.scripts;

import dev.specify.io.Environment;
import dev.specify.io.Git;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The project that a script runs in, and the streams that it reports to. */
record ScriptProject(Path root, Environment environment, Map<String, AgentFacts> agents) {

  static ScriptProject find(Environment environment, Map<String, AgentFacts> agents) {
    return new ScriptProject(ProjectRoot.require(environment), environment, agents);
  }

  /** Not {@link Environment#path}: bash gives no meaning to a `~` that is inside a value. */
  static Path absolute(Path base, String path) {
    try {
      return base.resolve(path).normalize();
    } catch (InvalidPathException cause) {
      throw new UserError("'" + path + "' is not a valid path", cause.getReason(), null, cause);
    }
  }

  Path specs() {
    return root.resolve("specs");
  }

  /** The path from the root, with forward slashes; or the whole path, if it lies outside. */
  String relative(Path path) {
    return path.startsWith(root) && !path.equals(root)
        ? root.relativize(path).toString().replace(File.separatorChar, '/')
        : path.toString();
  }

  /** A JSON file in `.specify`: empty if it is damaged, a mapping with no keys if it is absent. */
  Optional<Node> stateFile(String name) {
    Path file = root.resolve(".specify").resolve(name);
    if (!Files.exists(file)) {
      return Optional.of(Node.mapping());
    }
    if (!Files.isRegularFile(file)) {
      // Reading a device or a pipe might never end.
      return Optional.empty();
    }
    try {
      return Optional.of(Json.parse(Text.read(file), name)).filter(Node::isMapping);
    } catch (UserError damaged) {
      return Optional.empty();
    }
  }

  /** A setting that only shapes a name or a hint is not worth stopping for. */
  Node settings(String name) {
    return stateFile(name).orElse(Node.NULL);
  }

  boolean hasGit() {
    return Git.covers(root) && environment.program("git").isPresent();
  }

  /** Empty without git, and on a detached HEAD. */
  String gitBranch() {
    String ref = Git.run(environment, root, "symbolic-ref", "--quiet", "HEAD").orElse("");
    return ref.strip().replaceFirst("^refs/heads/", "");
  }

  /** Ends lines with a plain newline on every system, as the bash scripts do. */
  void printLine(String line) {
    environment.out().print(line + "\n");
  }

  /** One line of JSON, or a line for each key. */
  void report(Node fields, boolean json) {
    if (json) {
      printLine(Json.writeLine(fields));
    } else {
      fields.entries().forEach((key, value) -> printLine(key + ": " + value.textOr("")));
    }
  }

  void notice(String message) {
    environment.err().print(message + "\n");
  }

  void warn(String message) {
    notice("warning: " + message);
  }
}
