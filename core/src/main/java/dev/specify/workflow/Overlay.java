package dev.specify.workflow;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A project's edits to the steps of an installed workflow. Only {@link #edits} finds fault with it,
 * so that a faulty overlay can still be listed, disabled and removed.
 *
 * @param file how messages name it; for an installed one, its path in the project
 */
public record Overlay(String file, Node document) {
  public static final int DEFAULT_PRIORITY = 10;

  /** The order in which edits are taken; the last on a step decides. */
  static final Comparator<Overlay> WINNER_LAST =
      Comparator.comparingInt(Overlay::priority).reversed().thenComparing(Overlay::id);

  private static final Pattern ID = Pattern.compile("[a-z0-9]([a-z0-9-]{0,198}[a-z0-9])?");

  public static String folderOf(String workflow) {
    return InstalledKind.WORKFLOW.folderOf("overlays/" + workflow);
  }

  /** One that lacks an id goes by the name of its file. */
  public String id() {
    return document.get("id").textOr(file.replaceAll("^.*/|\\.ya?ml$", ""));
  }

  public String workflow() {
    return document.get("extends").textOr("");
  }

  public int priority() {
    return document.get("priority").integerOr(DEFAULT_PRIORITY);
  }

  public boolean enabled() {
    return document.get("enabled").boolOr(true);
  }

  /** What `workflow resolve` calls it. */
  public String layer() {
    return "project:" + id();
  }

  /** Throws one error with every fault of the file. */
  public List<OverlayEdit> edits() {
    List<String> faults = new ArrayList<>();
    for (String key : List.of("id", "extends")) {
      if (!ID.matcher(document.get(key).textOr("")).matches()) {
        faults.add("`" + key + "` must be an id: lower-case letters, digits and inner hyphens");
      }
    }
    if (document.has("priority") && document.get("priority").integerOr(0) < 1) {
      faults.add("`priority` must be a whole number, 1 or more");
    }
    if (document.has("enabled") && document.get("enabled").bool().isEmpty()) {
      faults.add("`enabled` must be true or false");
    }
    if (document.get("edits").items().isEmpty()) {
      faults.add("`edits` must be a list of at least one edit");
    }
    List<OverlayEdit> edits = new ArrayList<>();
    for (Node edit : document.get("edits").items()) {
      OverlayEdit.read(this, edit, fault -> faults.add("line " + edit.line() + ": " + fault))
          .ifPresent(edits::add);
    }
    if (!faults.isEmpty()) {
      throw new UserError(
          "`" + file + "` is not a valid overlay",
          String.join("\n", faults),
          "correct it; an edit is like `- {insert_after: plan, step: {id: lint, type: shell, run: make lint}}`");
    }
    return edits;
  }
}
