package dev.specify.io;

import java.util.ArrayList;
import java.util.List;

/**
 * What a transaction is about to do: enough to undo it from any point.
 *
 * @param newFolders the folders that it will create, parents first
 */
record Journal(List<Entry> entries, List<String> newFolders) {
  private static final int VERSION = 1;

  /**
   * @param existed whether a file was at the path before
   * @param hash of the file to put there, or empty for a deletion
   */
  record Entry(String path, boolean existed, String hash) {}

  String toJson() {
    List<Node> files = new ArrayList<>();
    for (Entry entry : entries) {
      files.add(
          Node.mapping()
              .with("path", entry.path())
              .with("existed", entry.existed())
              .with("sha256", entry.hash()));
    }
    return Json.write(
        Node.mapping()
            .with("version", VERSION)
            .with("files", Node.list(files))
            .with("new_folders", Node.texts(newFolders)));
  }

  static Journal parse(Blob file, Workspace workspace) {
    Node json = Json.parse(file);
    List<Entry> entries = new ArrayList<>();
    for (Node item : json.get("files").items()) {
      entries.add(
          new Entry(
              item.get("path").textOr(""),
              item.get("existed").boolOr(true),
              item.get("sha256").textOr("")));
    }
    List<String> folders = json.get("new_folders").textItems();
    if (json.get("version").integerOr(0) != VERSION) {
      throw new UserError("cannot use `" + file.name() + "`", "its version is unknown", null);
    }
    if (!folders.stream().allMatch(SafePath::isSafe)
        || !entries.stream().allMatch(entry -> workspace.allows(entry.path()))) {
      throw new UserError(
          "cannot use `" + file.name() + "`", "it names a path outside the project", null);
    }
    return new Journal(entries, folders);
  }
}
