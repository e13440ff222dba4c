package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Pin;
import dev.specify.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Holds a project to its lock: what is missing is put back, and any other difference is an error.
 *
 * @param copies of the packages that have files missing, each with the locked content
 */
public record FrozenSync(List<Candidate> copies) implements Step {
  /** Fetches what is needed, before the lock is taken. */
  public static FrozenSync prepare(
      ProjectAccess access, Function<PackageKind, PackageFinder> finders) {
    List<Installed> incomplete =
        access.read(
            project ->
                locked(project).stream()
                    .filter(
                        item ->
                            item.pin() != null
                                && foreignFiles(item).isEmpty()
                                && !item.isUntouched())
                    .toList());
    List<Candidate> copies = new ArrayList<>();
    for (Installed item : incomplete) {
      Pin pin = Objects.requireNonNull(item.pin());
      Candidate copy;
      try {
        copy = finders.apply(item.kind()).again(item.id(), pin.origin());
      } catch (UserError failure) {
        throw failure.causing("the " + item.label() + " cannot be restored");
      }
      if (!copy.contents().hash().equals(pin.hash())) {
        throw new UserError(
            "the "
                + item.label()
                + " cannot be restored: its origin ("
                + pin.origin().describe()
                + ") differs from "
                + Pin.FILE,
            "locked "
                + pin.version()
                + " "
                + pin.hash()
                + "\nfound  "
                + copy.manifest().version()
                + " "
                + copy.contents().hash(),
            "get the locked content back there, or accept the new one with `specify "
                + item.kind().word()
                + " add --force`");
      }
      copies.add(copy);
    }
    return new FrozenSync(copies);
  }

  @Override
  public Project apply(Project project, Draft draft) {
    Project changed = project;
    List<String> differences = new ArrayList<>();
    for (Installed item : locked(project)) {
      Pin pin = item.pin();
      Optional<Contents> copy =
          copies.stream()
              .map(Candidate::contents)
              .filter(it -> pin != null && it.hash().equals(pin.hash()))
              .findFirst();
      List<String> foreign = foreignFiles(item);
      if (copy.isPresent() && foreign.isEmpty()) {
        changed = restore(changed, item, copy.get(), draft);
      } else if (pin == null) {
        differences.add("the " + item.label() + " is not in the lock");
      } else if (!item.isUntouched()) {
        differences.add(
            "the " + item.label() + " has other content: " + String.join(", ", foreign));
      } else {
        changed = changed.with(item);
      }
    }
    if (!differences.isEmpty()) {
      throw new UserError(
          "the project differs from " + Pin.FILE,
          String.join("\n", differences),
          "delete a changed package's files and run this again, or install it again with `add --force`");
    }
    return changed;
  }

  /** Here the lock has the last word, even on a package that the registry has lost. */
  private static List<Installed> locked(Project project) {
    List<Installed> items = new ArrayList<>(project.packages());
    items.addAll(project.extensions().onlyInLock());
    items.addAll(project.presets().onlyInLock());
    return items;
  }

  private static List<String> foreignFiles(Installed item) {
    Pin pin = item.pin();
    Map<String, Blob> files = new TreeMap<>(item.files().files());
    files
        .entrySet()
        .removeIf(
            file ->
                item.isConfig(file.getKey())
                    || Contents.isLitter(file.getKey())
                    || (pin != null && pin.records(file.getKey(), file.getValue())));
    return List.copyOf(files.keySet());
  }

  private static Project restore(Project project, Installed item, Contents copy, Draft draft) {
    Map<String, Blob> files = new HashMap<>(copy.files().files());
    files.putAll(item.files().files());
    Installed restored = Installed.of(copy, item.pin(), item.entry()).withFiles(FileTree.of(files));
    Project changed = project.with(PackageFolders.withConfigCreated(restored, draft));
    draft.note("Restored the " + item.label() + " " + restored.version());
    return item.kind() == PackageKind.PRESET || project.hooks().lists(item.id())
        ? changed
        : changed.with(
            project.hooks().install(item.id(), List.of(), copy.manifest().hooks(), item.enabled()));
  }
}
