package dev.specify.project;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.packages.PackageKind;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The packages of one kind in a project.
 *
 * @param installed by id, in the order of installation
 * @param unregistered folders with no entry in the registry, such as kept config
 * @param onlyInLock packages that another tool, or a merge, has taken out of the registry
 */
public record Shelf(
    PackageKind kind,
    Map<String, Installed> installed,
    SortedMap<String, FileTree> unregistered,
    List<Installed> onlyInLock) {

  public Collection<Installed> all() {
    return installed.values();
  }

  public List<Installed> byPriority() {
    return all().stream().sorted(Installed.BY_PRIORITY).toList();
  }

  public Optional<Installed> find(String id) {
    return Optional.ofNullable(installed.get(id));
  }

  /** The package with this id, or else with this display name in any case. */
  public Optional<Installed> lookUp(String idOrName) {
    if (installed.containsKey(idOrName)) {
      return find(idOrName);
    }
    List<Installed> named =
        all().stream()
            .filter(
                it -> it.name().equalsIgnoreCase(idOrName) || it.id().equalsIgnoreCase(idOrName))
            .toList();
    if (named.size() > 1) {
      throw new UserError(
          "several " + kind.plural() + " are called `" + idOrName + "`",
          "use an id: " + named.stream().map(Installed::id).collect(joining(", ")));
    }
    return named.stream().findFirst();
  }

  public Installed require(String idOrName) {
    return lookUp(idOrName).orElseThrow(() -> notInstalled(idOrName));
  }

  public UserError notInstalled(String idOrName) {
    return new UserError(
        "the " + kind.word() + " `" + idOrName + "` is not installed",
        installed.isEmpty()
            ? "none is; `specify " + kind.word() + " search` shows what can be added"
            : Suggestion.among(idOrName, installed.keySet())
                + "choose from "
                + String.join(", ", new TreeSet<>(installed.keySet())));
  }

  /** What is in the folder for an id, registered or not. */
  public Optional<FileTree> folder(String id) {
    return find(id).map(Installed::files).or(() -> Optional.ofNullable(unregistered.get(id)));
  }

  public Shelf with(Installed item) {
    Map<String, Installed> changed = new LinkedHashMap<>(installed);
    changed.put(item.id(), item);
    SortedMap<String, FileTree> others = new TreeMap<>(unregistered);
    others.remove(item.id());
    return new Shelf(kind, changed, others, onlyInLock);
  }

  /**
   * @param left the files that stay behind in its folder
   */
  public Shelf without(String id, Map<String, Blob> left) {
    Map<String, Installed> changed = new LinkedHashMap<>(installed);
    changed.remove(id);
    SortedMap<String, FileTree> others = new TreeMap<>(unregistered);
    if (!left.isEmpty()) {
      others.put(id, FileTree.of(left));
    }
    return new Shelf(kind, changed, others, onlyInLock);
  }

  Set<String> folderNames() {
    Set<String> names = new TreeSet<>(installed.keySet());
    names.addAll(unregistered.keySet());
    return names;
  }
}
