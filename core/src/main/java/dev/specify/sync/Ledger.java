package dev.specify.sync;

import dev.specify.io.Change;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.Timestamps;
import dev.specify.io.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The hash of each generated file as it was written, in Spec Kit's `integrations/*.manifest.json`.
 *
 * <p>An owner is an agent's key, or `speckit` for the shared files. An owner that starts with `~/`
 * is a folder that every project on the machine writes to, and its ledger lies in that folder.
 */
public final class Ledger {
  private final StateFiles state;
  private final Set<String> owners;
  private final SortedMap<String, String> hashes = new TreeMap<>();

  private final Set<String> kept = new HashSet<>();

  public Ledger(Workspace workspace, Set<String> owners) {
    this(workspace, new StateFiles(workspace), owners);
  }

  public Ledger(Workspace workspace, StateFiles state, Set<String> owners) {
    this.state = state;
    this.owners = owners;
    for (String owner : owners) {
      Node ledger = state.read(file(owner));
      if (!ledger.isNull() && !ledger.get("files").isMapping()) {
        throw StateFiles.damaged(file(owner), "it has no `files` mapping");
      }
      for (Map.Entry<String, Node> entry : ledger.get("files").entries().entrySet()) {
        String path = entry.getKey();
        if (!workspace.allows(path) || isShared(path) != isShared(owner)) {
          throw StateFiles.damaged(file(owner), "`" + path + "` is outside the project");
        }
        hashes.put(path, entry.getValue().textOr(""));
      }
      // Spec Kit found these there and hashed them, which says nothing about who wrote what.
      ledger.get("recovered_files").textItems().forEach(hashes::remove);
      kept.addAll(ledger.get("kept_files").textItems());
    }
  }

  public boolean has(String path) {
    return hashes.containsKey(path);
  }

  static boolean isShared(String pathOrOwner) {
    return pathOrOwner.startsWith(Workspace.HOME);
  }

  /**
   * Whether a file was edited before specify came, so that there is nothing to merge it against.
   */
  boolean isKept(String path) {
    return kept.contains(path);
  }

  public SortedMap<String, String> hashes() {
    return hashes;
  }

  /**
   * @param files for each owner that remains, the hashes of its files
   */
  List<Change> save(
      Map<String, SortedMap<String, String>> files, Set<String> keptFiles, String version) {
    List<Change> changes = new ArrayList<>();
    for (String owner : owners) {
      Node stored = state.read(file(owner));
      SortedMap<String, String> own = files.get(owner);
      if (own != null) {
        Map<String, Node> entries = new LinkedHashMap<>();
        own.forEach((path, hash) -> entries.put(path, Node.of(hash)));
        Node ledger =
            stored
                .without("recovered_files", "kept_files")
                .with("integration", owner)
                .with("version", stored.get("version").textOr(version))
                .with("installed_at", stored.get("installed_at").text().orElseGet(Timestamps::now))
                .with("files", Node.mapping(entries));
        List<String> ownKept = own.keySet().stream().filter(keptFiles::contains).toList();
        state
            .save(
                file(owner),
                ownKept.isEmpty() ? ledger : ledger.with("kept_files", Node.texts(ownKept)))
            .ifPresent(changes::add);
      } else if (!stored.isNull() && !isShared(owner)) {
        changes.add(Change.delete(file(owner)));
      }
    }
    return changes;
  }

  public static String file(String owner) {
    return isShared(owner)
        ? owner + "/.specify-manifest.json"
        : ".specify/integrations/" + owner + ".manifest.json";
  }
}
