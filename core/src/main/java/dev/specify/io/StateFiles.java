package dev.specify.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads and writes the mappings that hold a project's state. */
public final class StateFiles {
  private static final String RESTORE =
      "repair it, or restore it from version control; nothing was changed";

  private final Workspace workspace;
  private final Map<String, Node> seen = new HashMap<>();

  public StateFiles(Workspace workspace) {
    this.workspace = workspace;
  }

  /** A null node if the file is missing. A damaged file is never taken for an empty one. */
  public Node read(String path) {
    return seen.computeIfAbsent(
        path, key -> workspace.find(key).map(file -> parse(file, key)).orElse(Node.NULL));
  }

  /** The write that gives a file this value, unless it means the same already. */
  public Optional<Change> save(String path, Node value) {
    if (value.isNull() || read(path).equals(value)) {
      return Optional.empty();
    }
    String text =
        isYaml(path)
            ? workspace
                .find(path)
                .map(old -> Text.styledLike(old, YamlWriter.rewrite(old.text(), value)))
                .orElseGet(() -> YamlWriter.write(value))
            : Json.write(value);
    return Optional.of(new Change(path, Blob.of(text)));
  }

  public static UserError damaged(String path, String reason) {
    return new UserError("`" + path + "` is damaged", reason, RESTORE);
  }

  public static UserError tooNew(String path) {
    return new UserError(
        "`" + path + "` was written by a newer version of specify",
        "update specify; nothing was changed");
  }

  private static Node parse(Blob file, String path) {
    String text = file.text();
    if (text.startsWith("<<<<<<<") || text.contains("\n<<<<<<<")) {
      throw damaged(path, "it has the markers of an unfinished merge");
    }
    Node value;
    try {
      value = isYaml(path) ? Yaml.parse(text, path) : Json.parse(text, path);
    } catch (UserError invalid) {
      throw damaged(path, invalid.reason().orElse(invalid.problem()));
    }
    if (!value.isMapping() && !(isYaml(path) && value.isNull())) {
      throw damaged(path, "it does not hold a mapping");
    }
    return value;
  }

  private static boolean isYaml(String path) {
    return path.endsWith(".yml");
  }
}
