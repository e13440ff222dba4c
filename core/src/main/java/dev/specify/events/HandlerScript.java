package dev.specify.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.Names;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.stack.Command;
import dev.specify.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The script in a command's front matter.
 *
 * @param interpreter the program that the script line names before the file; may be empty
 */
public record HandlerScript(String interpreter, Path file, List<String> arguments) {
  private static final Set<String> INTERPRETERS = Set.of("bash", "sh", "python", "python3", "node");

  /** An event has no arguments to put in their place. */
  private static final Set<String> PLACEHOLDERS = Set.of("{ARGS}", "$ARGUMENTS");

  /** Nothing, with a warning, if there is no such command or it has no script in the project. */
  public static Optional<HandlerScript> find(
      Project project, Path root, String name, Consumer<String> warnings) {
    Stack stack = new Stack(project);
    Optional<Command> command = stack.command(name).or(() -> stack.command(Names.PREFIX + name));
    List<String> words =
        new ArrayList<>(ShellWords.split(command.map(it -> scriptLine(project, it)).orElse("")));
    words.removeAll(PLACEHOLDERS);
    if (words.isEmpty()) {
      warnings.accept(
          "`"
              + name
              + (command.isEmpty() ? "` is not a command of this project" : "` has no script"));
      return Optional.empty();
    }
    String interpreter =
        words.size() > 1 && INTERPRETERS.contains(words.get(0)) ? words.remove(0) : "";
    String written = words.remove(0);
    Optional<Path> file = locate(root, command.orElseThrow(), written);
    if (file.isEmpty()) {
      warnings.accept(
          "the script `" + written + "` of `" + name + "` is missing or outside the project");
    }
    return file.map(it -> new HandlerScript(interpreter, it, List.copyOf(words)));
  }

  /** The interpreter is named, so that a script that has lost its execute bit still runs. */
  List<String> commandLine(Environment environment) throws IOException {
    List<String> line = new ArrayList<>(launcher(environment));
    line.add(file.toString());
    line.addAll(arguments);
    return line;
  }

  private List<String> launcher(Environment environment) throws IOException {
    if (!interpreter.isEmpty()) {
      return List.of(program(environment, interpreter));
    }
    ScriptType type = ScriptType.ofFile(file.toString());
    if (type == ScriptType.PS) {
      return List.of(program(environment, "pwsh", "powershell"), "-NoProfile", "-File");
    }
    String first = new String(Files.readAllBytes(file), UTF_8).lines().findFirst().orElse("");
    if (first.startsWith("#!") && !Environment.WINDOWS) {
      List<String> words = List.of(first.substring(2).strip().split("\\s+", 2));
      if (!Files.isExecutable(Path.of(words.get(0)))) {
        throw new IOException("`" + words.get(0) + "` is not installed");
      }
      return words;
    }
    return List.of(
        type == ScriptType.PY
            ? program(environment, "python3", "python")
            : program(environment, "bash", "sh"));
  }

  private static String program(Environment environment, String... names) throws IOException {
    return Stream.of(names)
        .flatMap(name -> environment.program(name).stream())
        .findFirst()
        .orElseThrow(() -> new IOException("`" + names[0] + "` is not on the PATH"))
        .toString();
  }

  /** In the project's language, or else in any that the command has. */
  private static String scriptLine(Project project, Command command) {
    List<ScriptType> types = new ArrayList<>();
    project.setup().integrations().forEach(integration -> types.add(integration.script()));
    types.addAll(List.of(ScriptType.usual(), ScriptType.SH, ScriptType.PY, ScriptType.PS));
    return types.stream()
        .map(type -> command.frontMatter().get("scripts").get(type.word()).textOr(""))
        .filter(line -> !line.isBlank())
        .findFirst()
        .orElse("");
  }

  /** The stack has made most paths start at `.specify`; the others are still the package's own. */
  private static Optional<Path> locate(Path root, Command command, String written) {
    List<Path> folders = new ArrayList<>();
    command.chain().layers().forEach(layer -> folders.add(root.resolve(layer.folder())));
    folders.add(root);
    Workspace workspace = new Workspace(root);
    try {
      for (Path folder : folders) {
        Path file = folder.resolve(written);
        if (Files.isRegularFile(file)
            && workspace.allows(SafePath.relative(root, file.toRealPath()))) {
          return Optional.of(file.normalize().equals(file) ? file : file.toRealPath());
        }
      }
      return Optional.empty();
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + written + "`", cause);
    }
  }
}
