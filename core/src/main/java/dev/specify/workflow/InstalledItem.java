package dev.specify.workflow;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An installed workflow or step type.
 *
 * @param entry as the registry has it, with any keys that other tools keep there
 * @param files what is in its folder now
 */
public record InstalledItem(InstalledKind kind, String id, Node entry, FileTree files) {
  public static final String BUNDLED = "bundled";
  public static final String CATALOG = "catalog";

  public String label() {
    return kind.label(id);
  }

  public String folder() {
    return kind.folderOf(id);
  }

  public String name() {
    return entry.get("name").textOr(id);
  }

  public String version() {
    return entry.get("version").textOr("0.0.0");
  }

  public String description() {
    return Text.oneLine(entry.get("description").textOr(""));
  }

  /** {@link #BUNDLED}, {@link #CATALOG}, a path or an address; empty for a folder made by hand. */
  public String source() {
    return entry.get("source").textOr("");
  }

  public String catalogName() {
    return entry.get("catalog_name").textOr("");
  }

  public String catalogUrl() {
    return entry.get("catalog_url").textOr("");
  }

  public boolean enabled() {
    return entry.get("enabled").boolOr(true);
  }

  /** Each file's hash when it was installed. Spec Kit records none. */
  public Map<String, String> hashes() {
    Map<String, String> hashes = new TreeMap<>();
    entry.get("files").entries().forEach((path, hash) -> hashes.put(path, hash.textOr("")));
    return hashes;
  }

  /** Whether a file is known to be as it was installed. */
  public boolean isOriginal(String path, Blob content) {
    return content.hasHash(entry.get("files").get(path).textOr(""));
  }

  /** The installed files that are known to have been edited since. */
  public List<String> editedFiles() {
    return hashes().keySet().stream()
        .filter(path -> files.find(path).filter(it -> !isOriginal(path, it)).isPresent())
        .toList();
  }

  public Blob manifest() {
    return files
        .find(kind.manifestName())
        .orElseThrow(
            () ->
                new UserError(
                    "`" + folder() + "/" + kind.manifestName() + "` is missing",
                    "restore it with git, or install it again with " + kind.command("add")));
  }
}
