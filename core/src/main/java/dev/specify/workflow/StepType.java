package dev.specify.workflow;

import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.Names;

/**
 * A step type that is a program: it reads one JSON object and prints one.
 *
 * @param program its path in the type's folder
 */
public record StepType(
    String key, String name, String version, String description, String author, String program) {
  public static final String FOLDER = ".specify/workflows/steps";

  /**
   * @param label what to call the folder in a message
   */
  public static StepType read(FileTree folder, String label) {
    String problem = "`" + label + "` is not a step type that specify can run";
    Node step =
        Yaml.parse(
                folder
                    .find("step.yml")
                    .orElseThrow(
                        () ->
                            new UserError(
                                problem,
                                "it has no step.yml",
                                "add one with `step: {type_key, name, version, run}`")))
            .get("step");
    String key = step.get("type_key").textOr("");
    String program = SafePath.tidy(step.get("run").textOr(""));
    if (!step.has("run") && folder.find("__init__.py").isPresent()) {
      throw new UserError(
          problem,
          "it is a Python class, which only Spec Kit can load",
          "name a program under `step.run` in its step.yml: one that reads the step as JSON and prints its result as JSON");
    }
    if (!Names.isSlug(key.replace('_', '-')) || WorkflowReader.BUILT_IN_TYPES.contains(key)) {
      throw new UserError(
          problem,
          "`" + key + "` cannot be its `step.type_key`",
          "choose a name of a-z, 0-9 and hyphens that no built-in type has");
    }
    if (!SafePath.isSafe(program) || folder.find(program).isEmpty()) {
      throw new UserError(
          problem,
          "`step.run` in its step.yml names no file in the folder",
          "name the program, as in `run: notify.sh`");
    }
    return new StepType(
        key,
        step.get("name").textOr(key),
        step.get("version").textOr("0.0.0"),
        step.get("description").textOr(""),
        step.get("author").textOr(""),
        program);
  }
}
