package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.project.Installed;
import dev.specify.project.Pin;
import java.util.Objects;

/** The copy of each package from before its last update, which makes a rollback work offline. */
final class PreviousVersions {
  private PreviousVersions() {}

  /** Keeps the installed package, less its config, as what to go back to from the incoming one. */
  static void keep(Installed old, Installed incoming, Draft draft) {
    Pin next = Objects.requireNonNull(incoming.pin());
    Pin pin = old.pin();
    if (old.contents() == null || (pin != null && pin.hash().equals(next.hash()))) {
      return;
    }
    discard(old, draft);
    old.files()
        .files()
        .forEach(
            (path, content) -> {
              if (!old.isConfig(path) && !old.isAddition(path)) {
                draft.write(folder(old) + "/package/" + path, content);
              }
            });
    Node record =
        Node.mapping()
            .with("version", Pin.FORMAT)
            .with("replaced_by", next.hash())
            .with("pin", pin == null ? Node.NULL : pin.toNode());
    draft.write(folder(old) + "/previous.json", Blob.of(Json.write(record)));
  }

  static void discard(Installed item, Draft draft) {
    draft.tree(folder(item)).entries().forEach(path -> draft.delete(folder(item) + "/" + path));
  }

  /** The earlier version, with the registry entry of the present one. */
  static Installed read(Installed item, Draft draft) {
    String file = folder(item) + "/previous.json";
    Node record = draft.read(file).map(Json::parse).orElse(Node.NULL);
    Pin pin = item.pin();
    if (pin == null || !record.get("replaced_by").textOr("").equals(pin.hash())) {
      throw new UserError(
          "there is no earlier version of the " + item.label() + " to go back to",
          "one is kept for the last update only, in the checkout where that was made",
          "git may have it: see `git log -- " + item.folder() + "`");
    }
    Contents contents =
        Contents.read(
            item.kind(), FileTree.of(draft.tree(folder(item) + "/package").files()), file);
    if (!contents.manifest().id().equals(item.id())) {
      throw StateFiles.damaged(file, "the package beside it is not `" + item.id() + "`");
    }
    return Installed.of(
        contents, record.has("pin") ? Pin.read(file, record.get("pin")) : null, item.entry());
  }

  private static String folder(Installed item) {
    return ".specify/.previous/" + item.kind().plural() + "/" + item.id();
  }
}
