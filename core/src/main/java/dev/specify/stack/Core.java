package dev.specify.stack;

import dev.specify.packages.Names;
import dev.specify.project.ScriptType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What every project gets from the program itself. */
public final class Core {
  public static final List<String> TEMPLATES =
      List.of(
          "spec-template",
          "plan-template",
          "tasks-template",
          "checklist-template",
          "constitution-template");

  public static final List<String> SCRIPTS =
      List.of(
          "common",
          "extension-common",
          "check-prerequisites",
          "create-new-feature",
          "setup-plan",
          "setup-tasks",
          "resolve-template",
          "update-agent-context");

  private Core() {}

  /** The files that a project keeps its own copy of, as paths below `templates/`. */
  public static List<String> pinnedFiles() {
    List<String> paths = new ArrayList<>();
    TEMPLATES.forEach(name -> paths.add(name + ".md"));
    Names.CORE_COMMANDS.forEach(name -> paths.add("commands/" + name + ".md"));
    return paths;
  }

  /** The core script with this file name, as a path below `scripts/`. */
  static Optional<String> script(String fileName) {
    ScriptType type = ScriptType.ofFile(fileName);
    return SCRIPTS.stream()
        .map(type::path)
        .filter(path -> path.endsWith("/" + fileName))
        .findFirst();
  }
}
