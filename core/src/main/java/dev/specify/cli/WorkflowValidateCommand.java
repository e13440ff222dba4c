package dev.specify.cli;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.Names;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.OverlayStack;
import dev.specify.workflow.StepType;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowLibrary;
import dev.specify.workflow.WorkflowReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `workflow validate`. A file needs no project. */
final class WorkflowValidateCommand extends Action {
  private final Supplier<String> target =
      argument(
          "FILE|ID", "A YAML file or its folder; or an installed workflow, with its overlays.");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Workflow workflow;
    try {
      workflow = read(context);
      requireRunnable(workflow, context);
    } catch (UserError invalid) {
      if (json.get()) {
        context
            .console()
            .json(verdict(invalid.reason().orElse(invalid.problem()).lines().toList()));
      }
      throw invalid;
    }
    if (json.get()) {
      context
          .console()
          .json(verdict(List.of()).with("id", workflow.id()).with("version", workflow.version()));
    } else {
      context
          .console()
          .line(
              "The workflow `"
                  + workflow.id()
                  + "` "
                  + workflow.version()
                  + " is valid: "
                  + Text.count(workflow.allSteps().size(), "step"));
    }
    return Main.DONE;
  }

  private Workflow read(Context context) {
    String typed = target.get();
    Path path = context.environment().path(typed);
    boolean isId = Names.isSlug(typed);
    Optional<OverlayStack> installed =
        context
            .projectIfAny()
            .filter(project -> isId)
            .flatMap(
                project ->
                    WorkflowCommands.read(
                        project,
                        library ->
                            library
                                .registry(InstalledKind.WORKFLOW)
                                .find(typed)
                                .map(item -> library.resolve(typed))));
    if (installed.isPresent()) {
      return installed.get().read();
    }
    String name = Files.isDirectory(path) ? typed.replaceFirst("/*$", "/workflow.yml") : typed;
    Path file = context.environment().path(name);
    if (!Files.isRegularFile(file)) {
      throw new UserError(
          "there is no "
              + (isId ? "installed workflow `" + typed + "`, and no " : "")
              + "file `"
              + name
              + "`",
          "check the path, or see `specify workflow list`");
    }
    return WorkflowReader.read(Yaml.parse(Blob.of(file, name)), name);
  }

  /** What `add` only warns of. */
  private static void requireRunnable(Workflow workflow, Context context) {
    List<String> faults = new ArrayList<>(workflow.expressionFaults());
    for (String type : workflow.customTypes()) {
      if (context
          .projectIfAny()
          .flatMap(project -> WorkflowCommands.read(project, library -> stepType(library, type)))
          .isEmpty()) {
        faults.add("the step type `" + type + "` is neither built in nor installed");
      }
    }
    if (!faults.isEmpty()) {
      throw new UserError(
          "the workflow `" + workflow.id() + "` has faults",
          String.join("\n", faults),
          "mend these; `specify workflow step list` shows the step types, and `step add` installs one");
    }
  }

  /** Throws for one that is installed and cannot be used, such as a Python class. */
  private static Optional<StepType> stepType(WorkflowLibrary library, String type) {
    return library
        .registry(InstalledKind.STEP_TYPE)
        .find(type)
        .map(item -> StepType.read(item.files(), item.folder()));
  }

  private static Node verdict(List<String> errors) {
    return Node.mapping().with("valid", errors.isEmpty()).with("errors", Node.texts(errors));
  }
}
