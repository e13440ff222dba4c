package dev.specify.workflow;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.StateFiles;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The installed workflows, or step types: a registry in Spec Kit's format, and the folders beside
 * it. A folder that was put there by hand counts as installed too.
 */
public final class WorkflowRegistry {
  private final InstalledKind kind;
  private final Workspace workspace;
  private final Node document;
  private final Function<String, FileTree> folders;

  /**
   * @param folders gives the files below a path of the project
   */
  public WorkflowRegistry(
      InstalledKind kind, Workspace workspace, Node document, Function<String, FileTree> folders) {
    this.kind = kind;
    this.workspace = workspace;
    this.document = document;
    this.folders = folders;
    if (!document.get("schema_version").textOr("1.0").split("\\.", -1)[0].equals("1")) {
      throw StateFiles.tooNew(kind.registryFile());
    }
    if (!document.isNull() && !entries().isMapping()) {
      throw StateFiles.damaged(kind.registryFile(), "`" + kind.plural() + "` is not a mapping");
    }
    entries().entries().forEach(this::check);
  }

  /** The registry's file as it is on disk; a null node if there is none. */
  public static Node stored(InstalledKind kind, Workspace workspace) {
    return new StateFiles(workspace).read(kind.registryFile());
  }

  /** By id. */
  public List<InstalledItem> all() {
    SortedSet<String> ids = new TreeSet<>(entries().entries().keySet());
    ids.addAll(workspace.tree().folder(kind.folder()).names());
    return ids.stream().flatMap(id -> find(id).stream()).toList();
  }

  /** By id. */
  public Map<String, String> versions() {
    Map<String, String> versions = new TreeMap<>();
    all().forEach(item -> versions.put(item.id(), item.version()));
    return versions;
  }

  public Optional<InstalledItem> find(String id) {
    if (!kind.allowsId(id)) {
      return Optional.empty();
    }
    FileTree files = folders.apply(kind.folderOf(id));
    Optional<Node> entry =
        entries().has(id)
            ? Optional.of(entries().get(id))
            : files.find(kind.manifestName()).map(this::entryFor);
    return entry.map(it -> new InstalledItem(kind, id, it, files));
  }

  public InstalledItem require(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new UserError(
                    "the " + kind.label(id) + " is not installed",
                    Suggestion.among(id, all().stream().map(InstalledItem::id).toList())
                        + "see "
                        + kind.command("list")
                        + ", or install it with "
                        + kind.command("add " + ShellWords.quote(id))));
  }

  /** The registry's file with one entry set, or with it taken out if it is a null node. */
  public Node with(String id, Node entry) {
    Node start = document.isNull() ? Node.mapping().with("schema_version", "1.0") : document;
    // In the order of the ids, so that two branches seldom add at the same place.
    Map<String, Node> changed = new TreeMap<>(entries().entries());
    changed.put(id, entry);
    changed.values().removeIf(Node::isNull);
    return start.with(kind.plural(), Node.mapping(changed));
  }

  private Node entries() {
    return document.get(kind.plural());
  }

  private void check(String id, Node entry) {
    if (!kind.allowsId(id)) {
      throw StateFiles.damaged(
          kind.registryFile(), "`" + id + "` cannot be the id of a " + kind.noun());
    }
    if (!entry.isMapping()) {
      throw StateFiles.damaged(kind.registryFile(), "the entry `" + id + "` is not a mapping");
    }
  }

  /** A manifest that cannot be read must not keep its folder from being listed or removed. */
  private Node entryFor(Blob manifest) {
    Node header =
        Yaml.tryParse(manifest.isText() ? manifest.text() : "", manifest.name())
            .orElse(Node.NULL)
            .get(kind.word());
    Node entry = Node.mapping();
    for (String key : List.of("name", "version", "description")) {
      entry = header.has(key) ? entry.with(key, header.get(key).textOr("")) : entry;
    }
    return entry;
  }
}
