package dev.specify.packages;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with a manifest, so that an author sees everything at once. */
public final class Findings {
  /** Hands the findings over, or throws if the caller cannot go on with them. */
  interface Verdict {
    List<Finding> of(Findings findings);
  }

  private final String file;
  private final List<Finding> found = new ArrayList<>();

  public Findings(String file) {
    this.file = file;
  }

  public void error(Node where, String problem, String remedy) {
    add(true, where, problem, remedy);
  }

  public void warn(Node where, String problem, String remedy) {
    add(false, where, problem, remedy);
  }

  void add(boolean fatal, Node where, String problem, String remedy) {
    found.add(new Finding(fatal, file, where.line(), problem, remedy));
  }

  /** The text under a key; if there is none, an error and the empty string. */
  public String require(Node parent, String key, String label) {
    String text = parent.get(key).textOr("").strip();
    if (text.isEmpty()) {
      error(parent, "`" + label + "` is missing or is not text", "add `" + label + "`");
    }
    return text;
  }

  /** A path inside the package; if it is missing or leads outside, an error. */
  String requirePath(Node parent, String key, String label) {
    String path = SafePath.tidy(require(parent, key, label));
    if (parent.has(key) && !SafePath.isSafe(path)) {
      error(
          parent.get(key),
          "the path `" + path + "` is not inside the package",
          "use a relative path without `..`");
    }
    return path;
  }

  /** The items under a key; if it holds anything but a list, an error. */
  public List<Node> list(Node parent, String key, String label) {
    Node value = parent.get(key);
    if (!value.isNull() && !value.isList()) {
      error(value, "`" + label + "` is not a list", "start each entry with `- `");
    }
    return value.items();
  }

  public List<Finding> all() {
    return List.copyOf(found);
  }

  /** The warnings, if they are all there is. */
  List<Finding> warningsOrFail() {
    failOn(found);
    return List.copyOf(found);
  }

  public static void failOn(List<Finding> findings) {
    List<Finding> errors = findings.stream().filter(Finding::fatal).toList();
    if (!errors.isEmpty()) {
      throw new UserError(
          "`" + errors.get(0).file() + "` is not valid",
          errors.stream()
              .map(it -> (it.line() > 0 ? "line " + it.line() + ": " : "") + it.problem())
              .collect(joining("\n")),
          errors.stream().map(Finding::remedy).distinct().collect(joining("\n")));
    }
  }
}
