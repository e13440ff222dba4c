package dev.specify.run;

import dev.specify.io.Blob;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowLibrary;
import dev.specify.workflow.WorkflowReader;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A workflow that is to be run.
 *
 * @param home the folder that its file is in
 * @param installed whether it was named by its id, not by its file
 */
public record Definition(Workflow workflow, Path home, boolean installed) {
  /** With its overlays. */
  public static Definition installedIn(Path root, String id) {
    WorkflowLibrary library = new WorkflowLibrary(new Workspace(root));
    library.requireEnabled(id);
    return new Definition(
        library.resolve(id).read(), root.resolve(WorkflowLibrary.folderOf(id)), true);
  }

  /**
   * @param label the file as the user named it
   */
  public static Definition inFile(Path file, String label) {
    return new Definition(
        WorkflowReader.read(Yaml.parse(Blob.of(file, label)), label),
        Objects.requireNonNull(file.getParent()),
        false);
  }
}
