package dev.specify.workflow;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a project has installed under `.specify/workflows/`. It only reads. */
public final class WorkflowLibrary {
  private final Workspace workspace;

  public WorkflowLibrary(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Relative to the project. */
  public static String folderOf(String id) {
    return InstalledKind.WORKFLOW.folderOf(id);
  }

  public WorkflowRegistry registry(InstalledKind kind) {
    return new WorkflowRegistry(
        kind, workspace, WorkflowRegistry.stored(kind, workspace), workspace.tree()::folder);
  }

  public Map<String, String> workflowVersions() {
    return registry(InstalledKind.WORKFLOW).versions();
  }

  /** Passes for a workflow that is not installed. */
  public void requireEnabled(String id) {
    if (registry(InstalledKind.WORKFLOW).find(id).filter(it -> !it.enabled()).isPresent()) {
      throw new UserError(
          "the workflow `" + id + "` is disabled",
          "switch it on with `specify workflow enable " + id + "`");
    }
  }

  /** An installed workflow, enabled or not, under its overlays. */
  public OverlayStack resolve(String id) {
    Blob manifest = registry(InstalledKind.WORKFLOW).require(id).manifest();
    return new OverlayStack(id, Yaml.parse(manifest), overlays(id));
  }

  /** Enabled or not, the one that wins first. The workflow need not be installed. */
  public List<Overlay> overlays(String workflow) {
    if (!InstalledKind.WORKFLOW.allowsId(workflow)) {
      return List.of();
    }
    String folder = Overlay.folderOf(workflow);
    FileTree files = workspace.tree().folder(folder);
    List<Overlay> overlays = new ArrayList<>();
    for (String name : files.names()) {
      if (name.endsWith(".yml") || name.endsWith(".yaml")) {
        files
            .find(name)
            .ifPresent(file -> overlays.add(new Overlay(folder + "/" + name, Yaml.parse(file))));
      }
    }
    overlays.sort(Overlay.WINNER_LAST.reversed());
    return overlays;
  }
}
