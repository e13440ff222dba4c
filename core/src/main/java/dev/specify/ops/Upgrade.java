package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.stack.Core;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Brings the pinned core files and the bundled packages and workflows to this program's version.
 *
 * @param packages the updates of bundled packages
 * @param toOverrides the edited core files that the user wants moved to the overrides
 */
public record Upgrade(List<UpdatePackage> packages, Predicate<String> toOverrides) implements Step {
  /** Finds the bundled packages whose installed copy is not this program's. */
  public static List<UpdatePackage> bundledUpdates(
      Project project, Function<PackageKind, PackageFinder> finders, Consumer<String> warnings) {
    List<UpdatePackage> updates = new ArrayList<>();
    for (Installed item : project.packages()) {
      try {
        UpdateCheck.bundledOffer(item, finders.apply(item.kind()))
            .ifPresent(
                offer -> updates.add(new UpdatePackage(item, offer.candidate().get(), false)));
      } catch (UserError failure) {
        warnings.accept(failure.summary() + "; it is left as it is");
      }
    }
    return updates;
  }

  @Override
  public Project apply(Project project, Draft draft) {
    Project changed = project;
    for (UpdatePackage update : packages) {
      changed = update.apply(changed, draft);
      draft.note("Updated the bundled " + update.seen().label());
    }
    BundledWorkflows.upgrade(changed, draft);
    Map<String, Blob> files = new HashMap<>(project.templates().files());
    List<String> unrecorded = new ArrayList<>();
    Map<String, String> recorded = draft.sharedLedger().hashes();
    for (String file : Core.pinnedFiles()) {
      Blob shipped = Bundled.require("templates/" + file);
      Blob own = files.get(file);
      String path = Project.TEMPLATES + "/" + file;
      String started = recorded.getOrDefault(path, "");
      if (own == null || own.isSameAs(shipped) || shipped.hash().equals(started)) {
        continue;
      }
      if (started.isEmpty()) {
        draft.backUp(path);
        unrecorded.add(file);
      } else if (!own.hasHash(started) && !moveToOverrides(file, own, files, draft)) {
        continue;
      }
      files.put(file, shipped);
      draft.write(path, shipped);
    }
    if (!unrecorded.isEmpty()) {
      draft.note(
          "Nothing records whether you had edited "
              + String.join(", ", unrecorded)
              + ". If you had, copy yours from the backup to "
              + Project.TEMPLATES
              + "/overrides/.");
    }
    return changed.withTemplates(FileTree.of(files));
  }

  private boolean moveToOverrides(String file, Blob own, Map<String, Blob> files, Draft draft) {
    String path = Project.TEMPLATES + "/" + file;
    String override = "overrides/" + file.replace("commands/", Names.PREFIX);
    if (files.containsKey(override)) {
      draft.backUp(path);
      return true;
    }
    if (!toOverrides.test(path)) {
      draft.offer(path);
      return false;
    }
    files.put(override, own);
    draft.write(Project.TEMPLATES + "/" + override, own);
    draft.note(
        "Your edited "
            + file
            + " is now "
            + Project.TEMPLATES
            + "/"
            + override
            + ", above every preset.");
    return true;
  }
}
