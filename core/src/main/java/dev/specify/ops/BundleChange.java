package dev.specify.ops;

import dev.specify.bundle.Bundle;
import dev.specify.bundle.BundleRecords;
import dev.specify.bundle.Component;
import dev.specify.bundle.InstalledBundle;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The steps that install, update and remove bundles. */
public final class BundleChange {
  private BundleChange() {}

  /**
   * Installs bundles, in place of any other versions of them.
   *
   * @param parts what the project lacked before the lock was taken
   */
  public static Step install(
      List<Bundle> bundles,
      List<BundlePart> parts,
      boolean ignoreVersion,
      OnEdit onEdit,
      Environment environment) {
    return (project, draft) -> {
      bundles.forEach(
          bundle -> BundleFit.check(bundle, project.setup(), ignoreVersion, environment, draft));
      BundleInventory before = BundleInventory.of(project, draft);
      BundleRecords after = before.recordsWith(bundles);
      // What is dropped goes first, as its successor may have commands of the same names.
      Project changed = settle(before, after, onEdit, draft);
      Map<String, Component> wanted = new LinkedHashMap<>();
      bundles.stream()
          .flatMap(it -> it.components().stream())
          .sorted(Comparator.comparing(Component::kind))
          .forEach(
              it ->
                  wanted.merge(
                      it.label(), it, (first, next) -> first.version().isEmpty() ? next : first));
      for (Component component : wanted.values()) {
        if (!before.satisfies(component)) {
          changed = choose(component, parts, before, draft).install(onEdit).apply(changed, draft);
        }
        changed = prioritise(component, before, changed, draft);
      }
      return changed;
    };
  }

  /** Sets a project up around an install. */
  public static Step inNewProject(List<AgentChoice> agents, Step install) {
    return (project, draft) -> {
      IntegrationOptions options = IntegrationOptions.parse("");
      Project changed = AgentChange.install(agents, options, null, true).apply(project, draft);
      // What every project starts with is there before the bundle, and so never goes with it.
      BundledWorkflows.installStandard(draft);
      changed = install.apply(changed, draft);
      // The rest comes last, so that the constitution starts from the bundle's presets.
      return new Init(List.of(), options, null, true, List.of(), false).apply(changed, draft);
    };
  }

  public static Step remove(String id, OnEdit onEdit) {
    return (project, draft) -> {
      BundleInventory before = BundleInventory.of(project, draft);
      BundleRecords after = before.records().without(id);
      InstalledBundle bundle = before.records().require(id);
      for (Component component : bundle.components()) {
        Optional<InstalledBundle> other = after.listing(component).stream().findFirst();
        if (before.version(component).isPresent()
            && (other.isPresent() || bundle.borrowed().contains(component))) {
          draft.note(
              "Kept the "
                  + component.label()
                  + ", which "
                  + other
                      .map(it -> "the bundle `" + it.id() + "` needs")
                      .orElse("the project had before"));
        }
      }
      return settle(before, after, onEdit, draft);
    };
  }

  /** Stores the new records, and removes what they no longer need. */
  private static Project settle(
      BundleInventory before, BundleRecords after, OnEdit onEdit, Draft draft) {
    after.save(draft.stateFiles()).ifPresent(draft.writes()::add);
    Project changed = before.project();
    for (Component component : before.records().droppedIn(after)) {
      if (before.version(component).isPresent()) {
        draft.note("Removed the " + component.label());
        changed = removal(component, onEdit).apply(changed, draft);
      }
    }
    return changed;
  }

  private static Step removal(Component component, OnEdit onEdit) {
    return switch (component.kind()) {
      case EXTENSION -> new RemovePackage(PackageKind.EXTENSION, component.id(), false)::uninstall;
      case PRESET -> new RemovePackage(PackageKind.PRESET, component.id(), false)::uninstall;
      case STEP -> new RemoveWorkflow(InstalledKind.STEP_TYPE, component.id(), onEdit)::uninstall;
      case WORKFLOW ->
          new RemoveWorkflow(InstalledKind.WORKFLOW, component.id(), onEdit)::uninstall;
    };
  }

  /** The part that is to take a component's place, which the user is told of. */
  private static BundlePart choose(
      Component component, List<BundlePart> parts, BundleInventory before, Draft draft) {
    BundlePart part =
        parts.stream()
            .filter(it -> it.isFor(component))
            .findFirst()
            .orElseThrow(
                () ->
                    new UserError(
                        "another command has just changed the " + component.label(),
                        "run this one again"));
    draft.note(
        before
            .version(component)
            .map(old -> "Replaced the " + component.label() + " " + old + " by " + part.version())
            .orElse("Added the " + component.label() + " " + part.version()));
    return part;
  }

  /**
   * A priority that the user chose stays, unless the package is a bundle's and the bundle asks for
   * a new one.
   */
  private static Project prioritise(
      Component component, BundleInventory before, Project project, Draft draft) {
    Optional<Installed> item =
        switch (component.kind()) {
          case EXTENSION -> project.extensions().find(component.id());
          case PRESET -> project.presets().find(component.id());
          case STEP, WORKFLOW -> Optional.empty();
        };
    item.filter(it -> !it.enabled())
        .ifPresent(it -> draft.warn("the " + it.label() + " stays disabled"));
    Integer priority = component.priority();
    boolean applies =
        before.version(component).isEmpty() || before.records().hasOtherPriorityFor(component);
    return priority != null && applies && item.isPresent()
        ? project.with(item.get().withPriority(priority))
        : project;
  }
}
