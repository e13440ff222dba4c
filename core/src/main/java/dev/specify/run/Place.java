package dev.specify.run;

import dev.specify.io.Node;
import dev.specify.workflow.WorkflowStep;
import java.util.HashMap;
import java.util.Map;

/**
 * Where in a run a list of steps stands.
 *
 * @param path what the positions of its steps start with
 * @param owner the loop or fan-out whose later passes or items record under longer keys, or empty
 * @param number the pass or the item
 * @param ownResults in a fan-out, the results that only this item sees
 */
record Place(
    String path,
    String owner,
    int number,
    boolean inFanOut,
    Node item,
    Map<String, Node> ownResults) {
  static final Place TOP = new Place("", "", 0, false, Node.NULL, Map.of());

  String position(WorkflowStep step) {
    return path + step.id().replace("%", "%25").replace("/", "%2F").replace("?", "%3F");
  }

  /** What a step's result is recorded under. */
  String key(WorkflowStep step) {
    return owner.isEmpty() ? step.id() : owner + ":" + step.id() + ":" + number;
  }

  Place branch(WorkflowStep parent) {
    return new Place(position(parent) + "/", owner, number, inFanOut, item, ownResults);
  }

  Place pass(WorkflowStep loop, int pass) {
    String inside = position(loop) + "/" + pass + "/";
    return pass == 0
        ? new Place(inside, owner, number, inFanOut, item, ownResults)
        : new Place(inside, key(loop), pass, inFanOut, item, ownResults);
  }

  Place item(WorkflowStep fanOut, int index, Node value) {
    return new Place(
        position(fanOut) + "/" + index + "/",
        key(fanOut),
        index,
        true,
        value,
        new HashMap<>(ownResults));
  }

  void record(WorkflowStep step, Node result, RunState state) {
    state.record(key(step), result);
    if (inFanOut) {
      ownResults.put(step.id(), result);
    } else {
      state.record(step.id(), result);
    }
  }
}
