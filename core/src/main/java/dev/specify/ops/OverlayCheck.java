package dev.specify.ops;

import dev.specify.io.Yaml;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.OverlayStack;
import dev.specify.workflow.Workflow;
import java.util.List;

/** Tries overlays on a workflow as a draft leaves it. */
final class OverlayCheck {
  private OverlayCheck() {}

  /** Throws unless they give a valid workflow. */
  static Workflow requireFit(String workflow, List<Overlay> overlays, Draft draft) {
    InstalledItem item =
        new WorkflowFolders(InstalledKind.WORKFLOW, draft).registry().require(workflow);
    return new OverlayStack(workflow, Yaml.parse(item.manifest()), overlays).read();
  }
}
