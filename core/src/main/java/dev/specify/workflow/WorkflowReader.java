package dev.specify.workflow;

import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns `workflow.yml` into a {@link Workflow}. */
public final class WorkflowReader {
  public static final List<String> BUILT_IN_TYPES =
      List.of(
          "command",
          "prompt",
          "shell",
          "gate",
          "if",
          "switch",
          "while",
          "do-while",
          "fan-out",
          "fan-in",
          "init");

  private static final List<String> REQUIREMENTS = List.of("speckit_version", "integrations");

  private WorkflowReader() {}

  /** Throws one error that lists every fault. */
  public static Workflow read(Node document, String file) {
    if (!document.isMapping()) {
      throw new UserError(
          "`" + file + "` is not a workflow", "it needs the keys `workflow` and `steps`");
    }
    Fields.Faults faults = new Fields.Faults(new ArrayList<>(), new ArrayList<>());
    Fields top = new Fields(document, "", faults);
    top.check(
        List.of("1.0", "1").contains(top.get("schema_version").textOr("1.0")),
        "schema_version",
        "must be 1.0; a later one needs a later specify");
    for (String key : top.mapping("requires").entries().keySet()) {
      top.check(
          REQUIREMENTS.contains(key),
          "requires",
          "may hold only speckit_version and integrations, not `" + key + "`");
    }
    Fields head = new Fields(top.mapping("workflow"), "workflow", faults);
    head.require("id", "name");
    String id = head.text("id");
    head.check(
        id.matches("|[a-z0-9]([a-z0-9-]*[a-z0-9])?"),
        "id",
        "may hold only a-z, 0-9 and hyphens between them");
    String version = head.get("version").textOr("0.0.0");
    head.check(
        version.matches("\\d+\\.\\d+\\.\\d+"), "version", "must be three numbers, as in 1.0.0");
    Map<String, Input> inputs = new LinkedHashMap<>();
    Fields declared = new Fields(top.mapping("inputs"), "inputs", faults);
    for (String name : declared.node().entries().keySet()) {
      inputs.put(
          name, input(name, new Fields(declared.mapping(name), "input `" + name + "`", faults)));
    }
    top.check(!top.get("steps").oneOrMany().isEmpty(), "steps", "must list at least one step");
    Workflow workflow =
        new Workflow(
            id,
            head.text("name"),
            version,
            head.text("description").strip(),
            head.get("author").textOr(""),
            StepReader.agent(head),
            inputs,
            new StepReader(inputs, faults).steps(top, "steps"),
            faults.expressions(),
            document);
    if (!faults.structure().isEmpty()) {
      faults.structure().addAll(faults.expressions());
      throw new UserError(
          "`" + file + "` is not a valid workflow",
          String.join("\n", faults.structure()),
          "mend these, and try again");
    }
    return workflow;
  }

  private static Input input(String name, Fields fields) {
    Input input =
        new Input(
            name,
            fields.oneOf("type", Input.Type.class),
            fields.get("required").boolOr(false),
            fields.get("default"),
            fields.list("enum"),
            Text.oneLine(fields.get("prompt").textOr("")));
    if (!input.fallback().isNull()) {
      fields.check(
          input.convert(input.fallback()).isPresent(),
          "default",
          "does not fit: " + input.complaint(input.fallback()));
    }
    return input;
  }
}
