package dev.specify.ops;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.BundleRecords;
import dev.specify.bundle.Component;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.workflow.InstalledKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The versions at which a project has whatever a bundle can hold. */
public record BundleInventory(
    Project project,
    Map<String, String> stepTypes,
    Map<String, String> workflows,
    BundleRecords records) {
  /** As the project is now. A folder that is no project yet has nothing. */
  public static BundleInventory read(ProjectAccess access) {
    Project project = access.read(it -> it);
    return access.inspect(workspace -> of(project, new Draft(workspace)));
  }

  /** As the steps so far would leave it. */
  static BundleInventory of(Project project, Draft draft) {
    return new BundleInventory(
        project,
        versions(InstalledKind.STEP_TYPE, draft),
        versions(InstalledKind.WORKFLOW, draft),
        BundleRecords.read(draft.stateFiles()));
  }

  public Optional<String> version(Component component) {
    return switch (component.kind()) {
      case EXTENSION -> project.extensions().find(component.id()).map(BundleInventory::version);
      case PRESET -> project.presets().find(component.id()).map(BundleInventory::version);
      case STEP -> Optional.ofNullable(stepTypes.get(component.id()));
      case WORKFLOW -> Optional.ofNullable(workflows.get(component.id()));
    };
  }

  /** Whether it is installed at the version that is pinned. */
  public boolean satisfies(Component component) {
    return version(component).filter(component::accepts).isPresent();
  }

  /** The records once these bundles are installed; an error if two would then disagree. */
  BundleRecords recordsWith(List<Bundle> bundles) {
    return records.with(bundles, it -> version(it).isPresent());
  }

  private static Map<String, String> versions(InstalledKind kind, Draft draft) {
    return new WorkflowFolders(kind, draft).registry().versions();
  }

  /** A package that cannot be read has no version, whatever its registry says. */
  private static String version(Installed item) {
    return item.contents() == null ? "damaged" : item.version();
  }
}
