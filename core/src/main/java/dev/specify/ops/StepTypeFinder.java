package dev.specify.ops;

import dev.specify.http.Progress;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.FileTree;
import dev.specify.io.SafePath;
import dev.specify.io.Yaml;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.StepType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds custom step types to install. */
public final class StepTypeFinder extends WorkflowPackageFinder {
  private static final InstalledKind KIND = InstalledKind.STEP_TYPE;

  public StepTypeFinder(
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    super(KIND, environment, project, warnings, progress);
  }

  @Override
  Optional<WorkflowPackage> bundled(String id) {
    return Optional.empty();
  }

  @Override
  List<String> companions(Blob manifest) {
    return Yaml.parse(manifest)
        .get(KIND.word())
        .get("run")
        .text()
        .map(SafePath::tidy)
        .filter(SafePath::isSafe)
        .stream()
        .toList();
  }

  @Override
  WorkflowPackage read(FileTree files, String name, WorkflowPackage.Source source) {
    StepType type = StepType.read(files, name);

    // Neither a download nor an archive made on Windows has an execute bit.
    Map<String, Blob> runnable = new TreeMap<>(files.files());
    runnable.computeIfPresent(type.program(), (path, program) -> program.asExecutable());
    return new WorkflowPackage(
        KIND,
        new WorkflowPackage.Header(
            type.key(), type.name(), type.version(), type.description(), type.author()),
        FileTree.of(runnable),
        source,
        List.of());
  }
}
