package dev.specify.ops;

import dev.specify.bundle.ComponentKind;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.packages.Version;
import dev.specify.project.Condition;
import dev.specify.project.Installed;
import dev.specify.project.Pin;
import dev.specify.project.Project;
import dev.specify.project.Shelf;
import dev.specify.render.HookSchedule;
import dev.specify.render.Output;
import dev.specify.stack.Stack;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Installs a package, or installs it again.
 *
 * @param priority null for the default, or to keep that of the installed copy
 * @param replace whether a package with the same id may be there already
 */
public record AddPackage(
    Candidate candidate, @Nullable Integer priority, boolean replace, boolean ignoreVersion)
    implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    Manifest manifest = candidate.manifest();
    Shelf shelf = project.shelf(manifest.kind());
    Optional<Installed> previous = shelf.find(manifest.id());
    if (previous.isPresent() && !replace) {
      throw new UserError(
          "the " + previous.get().label() + " is already installed",
          "add --force to install it again; its config is kept");
    }
    checkVersion(draft);

    candidate.warnings().forEach(warning -> draft.warn(warning.describe()));

    Installed item =
        Installed.of(
            candidate.contents(),
            Pin.of(candidate.contents(), candidate.origin()),
            previous.map(Installed::entry).orElse(Node.NULL));
    BundlePins.warnIfLeft(ComponentKind.of(manifest.kind()), item.id(), item.version(), draft);
    previous.ifPresent(old -> PreviousVersions.keep(old, item, draft));
    Project changed =
        Placement.put(project, priority == null ? item : item.withPriority(priority), draft);
    if (manifest.kind() == PackageKind.PRESET) {
      warnOfMissingBases(changed, item, draft);
    } else {
      draft.afterRendering((after, output) -> warnOfIdleHooks(after, output, item, draft));
    }
    return changed;
  }

  private void checkVersion(Draft draft) {
    Manifest manifest = candidate.manifest();
    if (manifest.requires().allows(Version.current())) {
      return;
    }
    String reason =
        candidate.contents().manifestFile().name()
            + " requires version "
            + manifest.requires()
            + ", and this is "
            + Version.CURRENT;
    if (!ignoreVersion) {
      throw new UserError(
          "the "
              + manifest.kind().word()
              + " `"
              + manifest.id()
              + "` is not meant for this version",
          reason,
          "look for a newer release of it, or add --ignore-version to try it anyway");
    }
    draft.warn(reason);
  }

  private static void warnOfMissingBases(Project project, Installed preset, Draft draft) {
    Stack stack = new Stack(project);
    for (ResourceType type : ResourceType.values()) {
      for (Resource resource : preset.present(type)) {
        if (stack
            .resolve(type, Stack.nameOf(resource))
            .filter(chain -> !chain.hasBase())
            .isPresent()) {
          draft.warn(
              "the "
                  + type.word()
                  + " `"
                  + resource.name()
                  + "` is left out until something provides the text that it adds to");
        }
      }
    }
  }

  private static void warnOfIdleHooks(
      Project project, Output output, Installed extension, Draft draft) {
    HookSchedule schedule = new HookSchedule(project, output.commands().keySet());
    for (Hook hook : new HookSelection(List.of(extension.id())).in(project)) {
      String label = "the `" + hook.event() + "` hook will not run: ";
      Optional<String> obstacle = schedule.obstacle(hook);
      if (hook.enabled() && obstacle.isPresent()) {
        draft.warn(label + obstacle.get());
      } else if (!Condition.isUnderstood(hook.condition())) {
        draft.warn(label + "its condition `" + hook.condition() + "` is not understood");
      }
    }
  }
}
