package dev.specify.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Joins the two sides of a git conflict in a state file, where they only add different things. */
public final class UnfinishedMerge {
  private final String path;

  private UnfinishedMerge(String path) {
    this.path = path;
  }

  public static boolean isIn(String text) {
    return text.startsWith("<<<<<<<") || text.contains("\n<<<<<<<");
  }

  static Node resolve(String text, String path, Function<String, Node> parse) {
    StringBuilder ours = new StringBuilder();
    StringBuilder theirs = new StringBuilder();
    List<StringBuilder> open = List.of(ours, theirs);
    for (String line : text.split("\n")) {
      switch (line.substring(0, Math.min(7, line.length()))) {
        case "<<<<<<<" -> open = List.of(ours);
        case "|||||||" -> open = List.of();
        case "=======" -> open = List.of(theirs);
        case ">>>>>>>" -> open = List.of(ours, theirs);
        default -> open.forEach(side -> side.append(line).append('\n'));
      }
    }
    if (open.size() != 2) {
      throw StateFiles.damaged(path, "it has a merge conflict that is not closed");
    }
    return new UnfinishedMerge(path)
        .join("", parse.apply(ours.toString()), parse.apply(theirs.toString()));
  }

  private Node join(String key, Node ours, Node theirs) {
    if (ours.isMapping() && theirs.isMapping()) {
      Map<String, Node> entries = new LinkedHashMap<>(ours.entries());
      theirs
          .entries()
          .forEach(
              (name, value) -> entries.merge(name, value, (a, b) -> join(key + "/" + name, a, b)));
      return Node.mapping(entries);
    }
    if (ours.isList() && theirs.isList()) {
      Map<List<Node>, Node> items = new LinkedHashMap<>();
      for (Node side : List.of(ours, theirs)) {
        side.items().forEach(item -> items.merge(item.identity(), item, (a, b) -> join(key, a, b)));
      }
      return Node.list(items.values());
    }
    // Times mean nothing, and a ledger's hashes are about to be worked out again.
    if (ours.equals(theirs) || key.endsWith("_at") || path.endsWith("manifest.json")) {
      return ours;
    }
    throw new UserError(
        "`" + path + "` has a merge conflict that only you can settle",
        "`" + key.substring(1) + "` is " + ours + " on one side and " + theirs + " on the other",
        "keep one side of it, then run `specify sync`");
  }
}
