package dev.specify.scripts;

import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the template in force. The CLI has already composed presets into `resolved/`. */
record Templates(ScriptProject project) {
  private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]*");

  Optional<Path> find(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    return Stream.of("overrides/", "resolved/", "")
        .map(layer -> folder().resolve(layer + name + ".md"))
        .filter(Files::isRegularFile)
        .filter(this::isInsideOrWarn)
        .findFirst();
  }

  Path require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new UserError(
                    "no template named '" + name + "' in " + folder(),
                    "check the name, or restore it with 'specify sync'"));
  }

  static String read(Path template) {
    try {
      return Text.read(template);
    } catch (UserError error) {
      // A template that is there but broken has an exit status of its own.
      throw error.withExitCode(2);
    }
  }

  /** Makes a file and its folder from a template, unless the file is there. */
  void start(Path file, String name) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      project.notice("Kept the existing " + file);
      return;
    }
    Optional<String> text = find(name).map(Templates::read);
    if (text.isEmpty()) {
      project.warn("no template named '" + name + "', so " + file.getFileName() + " starts empty");
    }
    try {
      ProjectFiles.makeFolderOf(file);
      Files.writeString(file, text.orElse(""), StandardOpenOption.CREATE_NEW);
    } catch (IOException cause) {
      throw UserError.of("cannot write " + file, cause);
    }
  }

  /** Its text goes into files that get committed, and a cloned project can link to anywhere. */
  private boolean isInsideOrWarn(Path template) {
    boolean inside = ProjectFiles.inside(project.root(), template).isPresent();
    if (!inside) {
      project.warn("ignoring " + template + ", which leads outside the project or into .git");
    }
    return inside;
  }

  private Path folder() {
    return project.root().resolve(".specify/templates");
  }
}
