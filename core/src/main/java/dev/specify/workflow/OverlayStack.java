package dev.specify.workflow;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.workflow.OverlayEdit.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A workflow's document with the edits of its enabled overlays applied. */
public final class OverlayStack {
  public static final String BASE = "base";

  /**
   * A step of the result.
   *
   * @param depth how many steps it is nested in
   * @param layer {@link #BASE}, or the overlay that supplied it
   */
  public record Placed(Node step, int depth, String layer) {
    public String id() {
      return idOf(step);
    }

    public String type() {
      return step.get("type").textOr("command");
    }
  }

  private final String workflow;
  private final List<Overlay> overlays;
  private final Map<String, List<OverlayEdit>> editsByAnchor = new LinkedHashMap<>();
  private final List<Placed> steps = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final Node document;

  public OverlayStack(String workflow, Node base, List<Overlay> overlays) {
    this.workflow = workflow;
    this.overlays =
        overlays.stream().filter(Overlay::enabled).sorted(Overlay.WINNER_LAST.reversed()).toList();
    gatherEdits();
    checkAnchors(base);
    if (!faults.isEmpty()) {
      throw new UserError(
          "the overlays of the workflow `" + workflow + "` do not fit it",
          String.join("\n", faults),
          "correct the overlay, or switch it off with `specify workflow overlay disable "
              + workflow
              + " <overlay>`");
    }
    this.document = mapStepLists(base, list -> edited(list, 0));
  }

  public Node document() {
    return document;
  }

  /** The file of the workflow itself, in the project. */
  public String baseFile() {
    return WorkflowLibrary.folderOf(workflow) + "/" + InstalledKind.WORKFLOW.manifestName();
  }

  /** Validates the result. */
  public Workflow read() {
    try {
      return WorkflowReader.read(document, baseFile());
    } catch (UserError invalid) {
      if (overlays.isEmpty()) {
        throw invalid;
      }
      throw new UserError(
          "the workflow `" + workflow + "` is not valid with its overlays",
          invalid.reason().orElse(invalid.problem()),
          "a line may be in any of "
              + overlays.stream().map(Overlay::file).collect(joining(", "))
              + " and "
              + baseFile(),
          invalid);
    }
  }

  /** Those that are applied, the one that wins first. */
  public List<Overlay> overlays() {
    return overlays;
  }

  /** In the order of the document. A fan-out's template is part of its step. */
  public List<Placed> steps() {
    return steps;
  }

  private void gatherEdits() {
    Map<String, String> files = new HashMap<>();
    for (Overlay overlay : overlays.stream().sorted(Overlay.WINNER_LAST).toList()) {
      for (OverlayEdit edit : overlay.edits()) {
        editsByAnchor.computeIfAbsent(edit.anchor(), anchor -> new ArrayList<>()).add(edit);
      }
      if (!overlay.workflow().equals(workflow)) {
        faults.add(overlay.file() + ": it extends `" + overlay.workflow() + "`");
      }
      String twin = files.put(overlay.id(), overlay.file());
      if (twin != null) {
        faults.add(overlay.file() + ": it has the same id as " + twin);
      }
    }
  }

  private void checkAnchors(Node base) {
    List<Node> baseSteps = descendants(base);
    List<String> ids = baseSteps.stream().map(OverlayStack::idOf).toList();
    for (String anchor : editsByAnchor.keySet()) {
      for (OverlayEdit edit : ids.contains(anchor) ? List.<OverlayEdit>of() : editsAt(anchor)) {
        faults.add(
            "%s: the workflow itself has no step `%s`; it has %s"
                .formatted(edit.place(), anchor, String.join(", ", ids)));
      }
    }
    for (Node step : baseSteps) {
      decisive(step).filter(OverlayEdit::dropsAnchor).ifPresent(it -> checkNoEditInside(step, it));
    }
  }

  private void checkNoEditInside(Node step, OverlayEdit dropping) {
    for (Node inner : descendants(step)) {
      for (OverlayEdit edit : editsAt(idOf(inner))) {
        faults.add(
            "%s: `%s` is inside `%s`, which %s %ss"
                .formatted(
                    edit.place(),
                    edit.anchor(),
                    dropping.anchor(),
                    dropping.place(),
                    dropping.operation().word()));
      }
    }
  }

  private List<Node> edited(List<Node> list, int depth) {
    List<Node> result = new ArrayList<>();
    for (Node step : list) {
      Optional<OverlayEdit> dropping = decisive(step).filter(OverlayEdit::dropsAnchor);
      if (dropping.filter(it -> it.operation() == Operation.REMOVE).isPresent()) {
        continue;
      }
      insertions(step, Operation.INSERT_BEFORE, Overlay.WINNER_LAST)
          .forEach(edit -> result.add(supplied(edit, depth)));
      if (dropping.isPresent()) {
        result.add(supplied(dropping.get(), depth));
      } else {
        steps.add(new Placed(step, depth, BASE));
        result.add(mapStepLists(step, inner -> edited(inner, depth + 1)));
      }
      insertions(step, Operation.INSERT_AFTER, Overlay.WINNER_LAST.reversed())
          .forEach(edit -> result.add(supplied(edit, depth)));
    }
    return result;
  }

  /** The sort is stable, so the insertions of one overlay keep their order. */
  private List<OverlayEdit> insertions(Node step, Operation side, Comparator<Overlay> order) {
    return editsAt(idOf(step)).stream()
        .filter(edit -> edit.operation() == side)
        .sorted(Comparator.comparing(OverlayEdit::overlay, order))
        .toList();
  }

  private Node supplied(OverlayEdit edit, int depth) {
    place(edit.step(), depth, edit.overlay().layer());
    return edit.step();
  }

  private void place(Node step, int depth, String layer) {
    steps.add(new Placed(step, depth, layer));
    children(step).forEach(child -> place(child, depth + 1, layer));
  }

  private Optional<OverlayEdit> decisive(Node step) {
    return editsAt(idOf(step)).stream().reduce((earlier, later) -> later);
  }

  private List<OverlayEdit> editsAt(String anchor) {
    return editsByAnchor.getOrDefault(anchor, List.of());
  }

  private static List<Node> descendants(Node parent) {
    List<Node> found = new ArrayList<>();
    for (Node child : children(parent)) {
      found.add(child);
      found.addAll(descendants(child));
    }
    return found;
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    mapStepLists(
        parent,
        list -> {
          children.addAll(list);
          return list;
        });
    return children;
  }

  /** A step or a whole document, with each list of steps directly in it changed. */
  private static Node mapStepLists(Node parent, UnaryOperator<List<Node>> change) {
    Node result = parent;
    for (Map.Entry<String, Node> entry : parent.entries().entrySet()) {
      String key = entry.getKey();
      Node value = entry.getValue();
      if (List.of("steps", "then", "else", "default").contains(key)) {
        result = result.with(key, mapList(value, change));
      } else if (key.equals("cases")) {
        Node cases = value;
        for (Map.Entry<String, Node> branch : value.entries().entrySet()) {
          cases = cases.with(branch.getKey(), mapList(branch.getValue(), change));
        }
        result = result.with(key, cases);
      }
    }
    return result;
  }

  /** Anything but a list is left for validation to report. An unchanged list keeps its line. */
  private static Node mapList(Node value, UnaryOperator<List<Node>> change) {
    List<Node> changed = change.apply(value.items());
    return changed.equals(value.items()) ? value : Node.list(changed);
  }

  private static String idOf(Node step) {
    return step.get("id").textOr("");
  }
}
