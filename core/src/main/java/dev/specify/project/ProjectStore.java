package dev.specify.project;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.DiskTree;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Loads a project from its folder, and says which writes would store a changed one. */
public final class ProjectStore {
  private final Workspace workspace;
  private final StateFiles state;

  public ProjectStore(Workspace workspace) {
    this(workspace, new StateFiles(workspace));
  }

  public ProjectStore(Workspace workspace, StateFiles state) {
    this.workspace = workspace;
    this.state = state;
  }

  /** Whether specify has ever changed this project. If not, it may be one of Spec Kit's. */
  public boolean hasLock() {
    return !state.read(Pin.FILE).isNull();
  }

  public Project load() {
    Node lock = state.read(Pin.FILE);
    if (lock.get("lock_version").integerOr(0) > Pin.FORMAT) {
      throw StateFiles.tooNew(Pin.FILE);
    }
    return new Project(
        loadSetup(),
        loadShelf(PackageKind.EXTENSION, lock),
        loadShelf(PackageKind.PRESET, lock),
        HookFile.read(state.read(HookFile.FILE)),
        workspace.tree().folder(Project.TEMPLATES));
  }

  public Setup loadSetup() {
    return Setup.read(
        state.read(Setup.STATE_FILE),
        state.read(Setup.OPTIONS_FILE),
        workspace.tree().folder(Setup.DEFINITIONS));
  }

  public List<Change> save(Project before, Project after) {
    List<Change> changes = new ArrayList<>();
    Node lock = state.read(Pin.FILE).with("lock_version", Pin.FORMAT);
    for (PackageKind kind : PackageKind.values()) {
      Shelf shelf = after.shelf(kind);
      saveFolders(before.shelf(kind), shelf, changes);
      state.save(registryFile(kind), registry(shelf)).ifPresent(changes::add);
      lock = lock.with(kind.plural(), pins(shelf));
    }
    state.save(Pin.FILE, lock).ifPresent(changes::add);
    state.save(HookFile.FILE, after.hooks().toNode()).ifPresent(changes::add);
    if (after.setup().storedState().isNull() && !before.setup().storedState().isNull()) {
      changes.add(Change.delete(Setup.STATE_FILE));
    }
    state.save(Setup.STATE_FILE, after.setup().storedState()).ifPresent(changes::add);
    state.save(Setup.OPTIONS_FILE, after.setup().initOptions()).ifPresent(changes::add);
    return changes;
  }

  private Shelf loadShelf(PackageKind kind, Node lock) {
    String file = registryFile(kind);
    Node registry = state.read(file);
    if (!registry.isNull() && !registry.get(kind.plural()).isMapping()) {
      throw StateFiles.damaged(file, "it has no `" + kind.plural() + "` mapping");
    }
    DiskTree folders = workspace.tree().folder(kind.folder());
    Map<String, Installed> installed = new LinkedHashMap<>();
    for (Map.Entry<String, Node> entry : registry.get(kind.plural()).entries().entrySet()) {
      String id = entry.getKey();
      if (!Names.isSlug(id) || !entry.getValue().isMapping()) {
        throw StateFiles.damaged(file, "the entry `" + id + "` is not that of a package");
      }
      Node pinned = lock.get(kind.plural()).get(id);
      Pin pin = pinned.isNull() ? null : Pin.read(Pin.FILE, pinned);
      // Where the registry has moved on, another tool has installed something else under the id.
      boolean current = pin != null && pin.describes(kind, entry.getValue());
      installed.put(
          id, Installed.read(kind, id, entry.getValue(), folders.folder(id), current ? pin : null));
    }
    List<Installed> onlyInLock = onlyInLock(kind, lock, installed.keySet());
    if (registry.isNull()) {
      // The whole folder is gone or was never committed, and the lock is all that remembers.
      onlyInLock.forEach(item -> installed.put(item.id(), item));
      onlyInLock.clear();
    }
    SortedMap<String, FileTree> unregistered = new TreeMap<>();
    for (String name : folders.names()) {
      if (!installed.containsKey(name) && Names.isSlug(name) && folders.isFolder(name)) {
        unregistered.put(name, folders.folder(name));
      }
    }
    return new Shelf(kind, installed, unregistered, onlyInLock);
  }

  private List<Installed> onlyInLock(PackageKind kind, Node lock, Set<String> registered) {
    List<Installed> items = new ArrayList<>();
    for (Map.Entry<String, Node> pinned : lock.get(kind.plural()).entries().entrySet()) {
      String id = pinned.getKey();
      if (!Names.isSlug(id)) {
        throw StateFiles.damaged(Pin.FILE, "`" + id + "` is not the id of a package");
      }
      if (!registered.contains(id)) {
        Map<String, Node> entry = new LinkedHashMap<>(pinned.getValue().entries());
        entry.keySet().retainAll(Set.of("version", "enabled", "priority"));
        FileTree files = workspace.tree().folder(kind.folder() + "/" + id);
        items.add(
            Installed.read(
                kind, id, Node.mapping(entry), files, Pin.read(Pin.FILE, pinned.getValue())));
      }
    }
    return items;
  }

  private void saveFolders(Shelf before, Shelf after, List<Change> changes) {
    Set<String> ids = before.folderNames();
    ids.addAll(after.folderNames());
    for (String id : ids) {
      if (!before.folder(id).equals(after.folder(id))) {
        String folder = after.kind().folder() + "/" + id;
        saveFolder(
            folder,
            after.kind().manifestName(),
            after.folder(id).map(FileTree::files).orElse(new TreeMap<>()),
            changes);
      }
    }
  }

  private void saveFolder(
      String folder, String manifest, Map<String, Blob> wanted, List<Change> changes) {
    if (Files.isSymbolicLink(workspace.resolve(folder))) {
      throw new UserError(
          "`" + folder + "` is a link, and changing it would change the files that it leads to",
          "delete the link, then run the command again");
    }
    DiskTree disk = workspace.tree().folder(folder);
    Map<String, Blob> present = disk.files();
    for (String path : disk.entries()) {
      // A link of the user's, as into a virtual environment, goes only with the whole package.
      boolean staying =
          wanted.containsKey(path)
              || (!present.containsKey(path)
                  && wanted.containsKey(manifest)
                  && wanted.keySet().stream().noneMatch(it -> it.startsWith(path + "/")));
      if (!staying) {
        changes.add(Change.delete(folder + "/" + path));
      }
    }
    wanted.forEach(
        (path, content) -> {
          Blob old = present.get(path);
          if (old == null
              || !Arrays.equals(old.bytes(), content.bytes())
              || old.isExecutable() != content.isExecutable()) {
            changes.add(new Change(folder + "/" + path, content));
          }
        });
  }

  /** A null node, which is not saved, until there has been something to register. */
  private Node registry(Shelf shelf) {
    Node stored = state.read(registryFile(shelf.kind()));
    if (stored.isNull() && shelf.all().isEmpty()) {
      return stored;
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    shelf.all().forEach(it -> entries.put(it.id(), it.entry()));
    return stored
        .with("schema_version", stored.get("schema_version").textOr("1.0"))
        .with(shelf.kind().plural(), Node.mapping(entries));
  }

  private static Node pins(Shelf shelf) {
    Map<String, Node> pins = new TreeMap<>();
    for (Installed item : shelf.all()) {
      Pin pin = item.pin();
      if (pin != null) {
        pins.put(
            item.id(),
            pin.toNode()
                .over(
                    Node.mapping()
                        .with("enabled", item.enabled())
                        .with("priority", item.priority())));
      }
    }
    return Node.mapping(pins);
  }

  private static String registryFile(PackageKind kind) {
    return kind.folder() + "/.registry";
  }
}
