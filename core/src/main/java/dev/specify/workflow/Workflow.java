package dev.specify.workflow;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A valid definition.
 *
 * @param expressionFaults what is wrong in expressions, which matters only if their step is reached
 * @param document the YAML that it was read from
 */
public record Workflow(
    String id,
    String name,
    String version,
    String description,
    String author,
    WorkflowStep.Agent defaults,
    Map<String, Input> inputs,
    List<WorkflowStep> steps,
    List<String> expressionFaults,
    Node document) {

  /** At every depth, in the order of the file. */
  public List<WorkflowStep> allSteps() {
    return steps.stream().flatMap(WorkflowStep::withDescendants).toList();
  }

  /** The step types that it uses and that are not built in. */
  public Set<String> customTypes() {
    Set<String> types = new TreeSet<>();
    allSteps().forEach(step -> types.add(step.type()));
    types.removeAll(WorkflowReader.BUILT_IN_TYPES);
    return types;
  }

  /** A typed value for each declared input that has one: the given one, else its default. */
  public Node resolveInputs(Node given) {
    Map<String, Node> values = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    inputs.forEach(
        (key, input) -> {
          Node value = given.has(key) ? given.get(key) : input.fallback();
          if (!value.isNull()) {
            input
                .convert(value)
                .ifPresentOrElse(
                    typed -> values.put(key, typed), () -> faults.add(input.complaint(value)));
          } else if (input.required()) {
            faults.add(
                "`"
                    + key
                    + "` is required"
                    + (input.prompt().isEmpty() ? "" : ": " + input.prompt()));
          }
        });
    if (!faults.isEmpty()) {
      throw new UserError(
          "the workflow `" + id + "` cannot run with these inputs",
          String.join("\n", faults),
          "give each as `--input name=value`");
    }
    return Node.mapping(values);
  }

  /** With null for each declared input that has no value. */
  public Node everyInput(Node values) {
    Map<String, Node> all = new LinkedHashMap<>();
    inputs.keySet().forEach(name -> all.put(name, values.get(name)));
    return Node.mapping(all);
  }
}
