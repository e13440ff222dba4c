package dev.specify.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads and writes the mappings that hold a project's state. */
public final class StateFiles {
  private static final String RESTORE =
      "repair it, or restore it from version control; nothing was changed";

  private final Workspace workspace;
  private final Map<String, Node> seen = new HashMap<>();

  private final boolean resolvesMerges;
  private final Set<String> merged = new TreeSet<>();

  public StateFiles(Workspace workspace) {
    this(workspace, false);
  }

  /**
   * @param resolvesMerges whether git's conflict markers are resolved where they can be, not
   *     refused
   */
  public StateFiles(Workspace workspace, boolean resolvesMerges) {
    this.workspace = workspace;
    this.resolvesMerges = resolvesMerges;
  }

  /** The files read so far that had a conflict. */
  public Set<String> merged() {
    return merged;
  }

  /** A null node if the file is missing. A damaged file is never taken for an empty one. */
  public Node read(String path) {
    return seen.computeIfAbsent(
        path, key -> workspace.find(key).map(file -> parse(file, key)).orElse(Node.NULL));
  }

  /** Reads a file as missing from now on, to look past its damage. Not for use before a save. */
  public void ignore(String path) {
    seen.put(path, Node.NULL);
  }

  /** The write that gives a file this value, unless it means the same already. */
  public Optional<Change> save(String path, Node value) {
    if (value.isNull() || (read(path).equals(value) && !merged.contains(path))) {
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

  private Node parse(Blob file, String path) {
    String text = file.text();
    if (!UnfinishedMerge.isIn(text)) {
      return parse(text, path);
    }
    if (!resolvesMerges) {
      throw damaged(path, "it has the markers of an unfinished merge")
          .withHint("run `specify sync`, which joins the two sides; or repair it by hand");
    }
    merged.add(path);
    return UnfinishedMerge.resolve(text, path, side -> parse(side, path));
  }

  private static Node parse(String text, String path) {
    Node value;
    try {
      value = isYaml(path) ? Yaml.parse(text, path) : Json.parse(text, path);
    } catch (UserError invalid) {
      UserError damage = damaged(path, invalid.reason().orElse(invalid.problem()));
      // People edit the YAML files, and the parser's hint knows their usual slips.
      throw isYaml(path) ? damage.withHint(invalid.hint().orElse("") + "\n" + RESTORE) : damage;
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
