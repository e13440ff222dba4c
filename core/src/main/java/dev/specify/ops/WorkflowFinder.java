package dev.specify.ops;

import dev.specify.http.Progress;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds workflows to install. */
public final class WorkflowFinder extends WorkflowPackageFinder {
  private static final InstalledKind KIND = InstalledKind.WORKFLOW;

  public WorkflowFinder(
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    super(KIND, environment, project, warnings, progress);
  }

  @Override
  Optional<WorkflowPackage> bundled(String id) {
    return BundledWorkflows.find(id);
  }

  @Override
  List<String> companions(Blob manifest) {
    return List.of();
  }

  @Override
  WorkflowPackage read(FileTree files, String name, WorkflowPackage.Source source) {
    Blob manifest = files.find(KIND.manifestName()).orElseThrow();
    Workflow workflow = WorkflowReader.read(Yaml.parse(manifest), manifest.name());
    if (!KIND.allowsId(workflow.id())) {
      throw new UserError(
          "a workflow cannot be installed as `" + workflow.id() + "`",
          "the name is taken by a folder in " + KIND.folder() + ", or too long",
          "change `workflow.id` in `" + name + "`");
    }
    workflow.expressionFaults().forEach(fault -> warnings.accept(manifest.name() + ": " + fault));
    return new WorkflowPackage(
        KIND,
        new WorkflowPackage.Header(
            workflow.id(),
            workflow.name(),
            workflow.version(),
            workflow.description(),
            workflow.author()),
        files,
        source,
        List.copyOf(workflow.customTypes()));
  }
}
