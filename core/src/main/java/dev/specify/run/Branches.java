package dev.specify.run;

import dev.specify.expression.Template;
import dev.specify.expression.Values;
import dev.specify.io.Node;
import dev.specify.workflow.WorkflowStep;
import java.util.Optional;

/** The steps `if`, `switch`, `while` and `do-while`. */
record Branches(Engine engine, Session session) {
  private static final String NO_CASE = "__default__";

  StepResult branch(WorkflowStep step, WorkflowStep.If body, Place place) {
    boolean holds = test(body.condition(), place.position(step), place);
    StepResult result = announce(step, place, Node.mapping().with("condition_result", holds));
    engine.steps(holds ? body.then() : body.otherwise(), place.branch(step));
    return result;
  }

  StepResult choose(WorkflowStep step, WorkflowStep.Switch body, Place place) {
    Node value =
        session.decide(place.position(step), () -> body.expression().value(session.scope(place)));
    String text = Values.text(value).strip();
    // YAML's `true:` is the case for a boolean, whose text is `True`.
    Optional<String> matched =
        body.cases().keySet().stream()
            .filter(
                key ->
                    key.strip().equals(text)
                        || (value.kind() == Node.Kind.BOOLEAN
                            && Node.of(key).bool().equals(value.bool())))
            .findFirst();
    StepResult result =
        announce(
            step,
            place,
            Node.mapping()
                .with("matched_case", matched.orElse(NO_CASE))
                .with("expression_value", value));
    engine.steps(matched.map(body.cases()::get).orElse(body.otherwise()), place.branch(step));
    return result;
  }

  StepResult loop(WorkflowStep step, WorkflowStep.Loop body, Place place) {
    String position = place.position(step);
    boolean again = !body.testsFirst() || test(body.condition(), position, place);
    Node output =
        body.testsFirst()
            ? Node.mapping().with("condition_result", again)
            : Node.mapping().with("condition", body.written());
    output = output.with("max_iterations", body.limit()).with("loop_type", step.type());
    announce(step, place, output);
    int passes = 0;
    for (; again && passes < body.limit(); passes++) {
      engine.steps(body.children(), place.pass(step, passes));
      again = test(body.condition(), position + "/" + passes, place);
    }
    return StepResult.completed(output.with("iterations", passes).with("exhausted", again));
  }

  private boolean test(Template condition, String position, Place place) {
    return session
        .decide(position, () -> Node.of(condition.holds(session.scope(place))))
        .boolOr(false);
  }

  /** Lets the children read their parent's output. */
  private StepResult announce(WorkflowStep step, Place place, Node output) {
    place.record(
        step, new StepResult(RunStatus.RUNNING, output, null).toNode(step.type()), session.state);
    return StepResult.completed(output);
  }
}
