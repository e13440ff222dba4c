package dev.specify.run;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a step. Later steps read it as `steps.<id>`. */
record StepResult(RunStatus status, Node output, @Nullable String error) {
  static StepResult completed(Node output) {
    return new StepResult(RunStatus.COMPLETED, output, null);
  }

  static StepResult failed(Node output, String error) {
    return new StepResult(RunStatus.FAILED, output, error);
  }

  /** The problem, its reason and its remedy on one line. */
  static String describe(UserError error) {
    return error.summary() + error.hint().map(hint -> " (" + hint + ")").orElse("");
  }

  /** As Spec Kit saves it, which knows no aborted step. */
  Node toNode(String type) {
    Node node =
        Node.mapping()
            .with("type", type)
            .with("integration", output.get("integration"))
            .with("model", output.get("model"));
    for (String key : List.of("options", "input")) {
      node = node.with(key, output.get(key).isMapping() ? output.get(key) : Node.mapping());
    }
    return node.with("output", output)
        .with("status", (status == RunStatus.ABORTED ? RunStatus.FAILED : status).word())
        .with("error", error);
  }
}
