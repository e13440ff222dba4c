package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.ops.WorkflowPackage.Source;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.StepType;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowReader;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Makes a workflow or a step type of the files that were found, if they are sound. */
record WorkflowPackageReader(InstalledKind kind, Consumer<String> warnings) {
  WorkflowPackage read(FileTree files, String name, Source source) {
    return kind == InstalledKind.WORKFLOW
        ? workflow(files, name, source)
        : stepType(files, name, source);
  }

  private WorkflowPackage workflow(FileTree files, String name, Source source) {
    Blob manifest = files.find(kind.manifestName()).orElseThrow();
    Workflow workflow = WorkflowReader.read(Yaml.parse(manifest), manifest.name());
    if (!kind.allowsId(workflow.id())) {
      throw new UserError(
          "a workflow cannot be installed as `" + workflow.id() + "`",
          "the name is taken by a folder in " + kind.folder() + ", or too long",
          "change `workflow.id` in `" + name + "`");
    }
    workflow.expressionFaults().forEach(fault -> warnings.accept(manifest.name() + ": " + fault));
    return new WorkflowPackage(
        kind,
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

  private WorkflowPackage stepType(FileTree files, String name, Source source) {
    StepType type = StepType.read(files, name);

    // Neither a download nor an archive made on Windows has an execute bit.
    Map<String, Blob> runnable = new TreeMap<>(files.files());
    runnable.computeIfPresent(type.program(), (path, program) -> program.asExecutable());
    return new WorkflowPackage(
        kind,
        new WorkflowPackage.Header(
            type.key(), type.name(), type.version(), type.description(), type.author()),
        FileTree.of(runnable),
        source,
        List.of());
  }
}
