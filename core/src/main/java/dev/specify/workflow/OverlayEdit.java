package dev.specify.workflow;

import dev.specify.io.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One edit of an overlay.
 *
 * @param anchor the id of a step of the base workflow
 * @param step a null node for a removal
 */
public record OverlayEdit(
    Overlay overlay, int line, Operation operation, String anchor, Node step) {
  /** What is done at the anchor. */
  public enum Operation {
    INSERT_BEFORE,
    INSERT_AFTER,
    REPLACE,
    REMOVE;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Takes the short form, `remove: review`, and the long one with `operation` and `anchor`. */
  static Optional<OverlayEdit> read(Overlay overlay, Node edit, Consumer<String> faults) {
    boolean longForm = edit.has("operation");
    List<Operation> named =
        Stream.of(Operation.values())
            .filter(it -> edit.has(it.word()) || edit.get("operation").textOr("").equals(it.word()))
            .toList();
    if (named.size() != 1 || (longForm && edit.has(named.get(0).word()))) {
      faults.accept(
          "an edit needs exactly one of insert_before, insert_after, replace and remove, either as a key or as its `operation`");
      return Optional.empty();
    }
    Operation operation = named.get(0);
    String anchorKey = longForm ? "anchor" : operation.word();
    String anchor = edit.get(anchorKey).textOr("");
    Node step = edit.get("step");
    if (anchor.isEmpty()) {
      faults.accept("`" + anchorKey + "` must be the id of a step");
    }
    if (operation == Operation.REMOVE && !step.isNull()) {
      faults.accept("`remove` takes no `step`");
    }
    if (operation != Operation.REMOVE && step.get("id").textOr("").isEmpty()) {
      faults.accept("`" + operation.word() + "` needs a `step` with an `id`");
    }
    return Optional.of(new OverlayEdit(overlay, edit.line(), operation, anchor, step));
  }

  boolean dropsAnchor() {
    return operation == Operation.REPLACE || operation == Operation.REMOVE;
  }

  String place() {
    return overlay.file() + ", line " + line;
  }
}
