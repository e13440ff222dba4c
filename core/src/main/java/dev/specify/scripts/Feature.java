package dev.specify.scripts;

import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;

/** A feature's folder, which need not exist. */
record Feature(ScriptProject project, Path folder) {
  static final String NAME_VARIABLE = "SPECIFY_FEATURE";
  static final String FOLDER_VARIABLE = "SPECIFY_FEATURE_DIRECTORY";

  String name() {
    return ProjectFiles.nameOf(folder);
  }

  String branch() {
    return project.environment().variable(NAME_VARIABLE).orElse(name());
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String path(String name) {
    return file(name).toString();
  }

  /** Fails unless the feature has the file, naming the command that makes it. */
  void require(String name, String command) {
    if (!Files.isDirectory(folder)) {
      throw new UserError("the feature folder " + folder + " does not exist", runFirst("specify"));
    }
    if (!Files.isRegularFile(file(name))) {
      throw new UserError(name + " not found in " + folder, runFirst(command));
    }
  }

  /** Only the user's own variable may send a write out of the project. */
  void requireInside() {
    if (ProjectFiles.inside(project.root(), folder).isEmpty()) {
      throw new UserError(
          "will not write to " + folder + ", which leads outside the project or into .git",
          "if you mean that folder, name it in " + FOLDER_VARIABLE);
    }
  }

  private String runFirst(String command) {
    return "run " + Invocation.of(project).format(command) + " first";
  }
}
