package dev.specify.workflow;

import dev.specify.io.ChildProcess;
import dev.specify.io.Node;
import dev.specify.packages.Names;
import dev.specify.workflow.WorkflowStep.Body;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the steps of a workflow. */
final class StepReader {
  private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(5);

  private final Map<String, Input> inputs;
  private final Fields.Faults faults;

  /** The ids that a new step may not have: a fan-out's template starts with none. */
  private Set<String> taken = new HashSet<>();

  private final Set<String> earlier = new HashSet<>();
  private boolean inFanOut;

  StepReader(Map<String, Input> inputs, Fields.Faults faults) {
    this.inputs = inputs;
    this.faults = faults;
  }

  List<WorkflowStep> steps(Fields parent, String key) {
    List<WorkflowStep> steps = new ArrayList<>();
    for (Node step : parent.list(key)) {
      parent.check(step.isMapping(), key, "must list mappings, each with an `id`");
      if (step.isMapping()) {
        steps.add(step(step));
      }
    }
    return steps;
  }

  static WorkflowStep.Agent agent(Fields fields) {
    return new WorkflowStep.Agent(
        fields.template("integration"), fields.template("model"), fields.mapping("options"));
  }

  private WorkflowStep step(Node node) {
    Fields fields =
        new Fields(
            node, node.get("id").text().map(id -> "step `" + id + "`").orElse("a step"), faults);
    fields.require("id");
    String id = fields.text("id");
    fields.check(!id.contains(":"), "id", "may not hold a colon");
    fields.check(id.isEmpty() || taken.add(id), "id", "is used by an earlier step");
    String type = node.has("type") ? fields.text("type") : "command";
    WorkflowStep step =
        new WorkflowStep(id, type, fields.flag("continue_on_error"), body(type, fields));
    earlier.add(id);
    return step;
  }

  private Body body(String type, Fields fields) {
    return switch (type) {
      case "command" -> {
        fields.check(
            fields.node().has("command") && !fields.get("command").equals(Node.of("")),
            "command",
            "is missing; a step of another kind needs a `type`");
        yield new WorkflowStep.Command(
            fields.text("command"),
            fields.noteExpressions("input", fields.mapping("input")),
            agent(fields),
            fields.timeout(ChildProcess.NO_LIMIT));
      }
      case "prompt" -> {
        fields.require("prompt");
        yield new WorkflowStep.Prompt(
            fields.template("prompt"), agent(fields), fields.timeout(USUAL_TIMEOUT));
      }
      case "shell" -> {
        fields.require("run");
        yield new WorkflowStep.Shell(
            fields.template("run"),
            fields.timeout(USUAL_TIMEOUT),
            fields.oneOf("output_format", List.of("text", "json")).equals("json"),
            fields.flag("show_output"));
      }
      case "gate" -> gate(fields);
      case "if" -> {
        fields.require("then");
        yield new WorkflowStep.If(fields.condition(), steps(fields, "then"), steps(fields, "else"));
      }
      case "switch" -> choice(fields);
      case "while", "do-while" ->
          new WorkflowStep.Loop(
              fields.condition(),
              fields.get("condition"),
              type.equals("while"),
              fields.count("max_iterations", 10),
              steps(fields, "steps"));
      case "fan-out" -> fanOut(fields);
      case "fan-in" -> fanIn(fields);
      case "init" -> new WorkflowStep.Init(fields.noteExpressions("id", fields.node()));
      default -> {
        fields.check(
            Names.isSlug(type.replace('_', '-')), "type", "is not the name of a step type");
        yield new WorkflowStep.Custom(
            fields.noteExpressions("id", fields.node()), fields.timeout(USUAL_TIMEOUT));
      }
    };
  }

  private Body gate(Fields fields) {
    fields.require("message");
    List<String> options =
        fields.node().has("options")
            ? Node.list(fields.list("options")).textItems()
            : List.of("approve", "reject");
    fields.check(!options.isEmpty(), "options", "must list at least one text");
    WorkflowStep.OnReject onReject = fields.oneOf("on_reject", WorkflowStep.OnReject.class);
    fields.check(
        onReject == WorkflowStep.OnReject.SKIP
            || options.stream().anyMatch(WorkflowStep.Gate::rejects),
        "options",
        "must include reject or abort, unless `on_reject` is skip");
    String verdict = fields.text("verdict_input");
    if (!verdict.isEmpty()) {
      Input input = inputs.get(verdict);
      fields.check(
          input != null,
          "verdict_input",
          "names `" + verdict + "`, which is not among the `inputs`");
      fields.check(
          !inFanOut, "verdict_input", "cannot be used in a fan-out, whose items would share it");
      fields.check(
          input == null
              || onReject != WorkflowStep.OnReject.RETRY
              || input.convert(Node.of("")).isPresent(),
          "verdict_input",
          "is emptied on a retry, so the input's `enum` must include \"\"");
    }
    return new WorkflowStep.Gate(
        fields.template("message"), options, onReject, fields.template("show_file"), verdict);
  }

  private Body choice(Fields fields) {
    fields.require("expression", "cases");
    Fields written =
        new Fields(
            fields.mapping("cases"), "the cases of step `" + fields.text("id") + "`", faults);
    Map<String, List<WorkflowStep>> cases = new LinkedHashMap<>();
    written.node().entries().keySet().forEach(key -> cases.put(key, steps(written, key)));
    return new WorkflowStep.Switch(fields.template("expression"), cases, steps(fields, "default"));
  }

  private Body fanOut(Fields fields) {
    fields.require("items", "step");
    fields.check(
        !fields.get("items").isMapping(), "items", "must be a list, or an expression in quotes");
    Node written = fields.mapping("step");
    Set<String> outer = taken;
    Set<String> visible = Set.copyOf(earlier);
    boolean nested = inFanOut;
    taken = new HashSet<>();
    inFanOut = true;
    WorkflowStep template = step(written.has("id") ? written : written.with("id", "item"));
    taken = outer;
    // What an item records is in the fan-out's `results`, and under no id of its own.
    earlier.retainAll(visible);
    inFanOut = nested;
    return new WorkflowStep.FanOut(
        fields.noteExpressions("items", fields.get("items")),
        template,
        written,
        fields.count("max_concurrency", 1));
  }

  private Body fanIn(Fields fields) {
    List<String> waitFor = Node.list(fields.list("wait_for")).textItems();
    fields.check(!waitFor.isEmpty(), "wait_for", "must list at least one earlier step");
    for (String id : waitFor) {
      fields.check(
          earlier.contains(id), "wait_for", "names `" + id + "`, which is not an earlier step");
    }
    return new WorkflowStep.FanIn(
        waitFor, fields.noteExpressions("output", fields.mapping("output")));
  }
}
