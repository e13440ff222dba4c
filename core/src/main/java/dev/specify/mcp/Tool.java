package dev.specify.mcp;

import dev.specify.io.UserError;
import dev.specify.mcp.Parameter.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A command line that a model may run.
 *
 * @param command its fixed words
 */
record Tool(
    String name, String command, Effect effect, String description, List<Parameter> parameters) {
  /** Turns `task claim` into `task release`, which saves the model a definition. */
  static final Parameter RELEASE = new Parameter("release", Form.FLAG, "Give it up instead.");

  /** What running it does. */
  enum Effect {
    READS,
    /** Reads, and exits with 1 if it has findings, which are its result. */
    CHECKS,
    WRITES
  }

  /** Map.of changes its order from run to run, which would spoil an agent's prompt cache. */
  static Map<String, Object> ordered(String key, Object value, String nextKey, Object nextValue) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put(key, value);
    map.put(nextKey, nextValue);
    return map;
  }

  Map<String, Object> inputSchema() {
    Map<String, Object> properties = new LinkedHashMap<>();
    parameters.forEach(parameter -> properties.put(parameter.name(), parameter.schema()));
    Map<String, Object> schema = ordered("type", "object", "properties", properties);
    List<String> required =
        parameters.stream()
            .filter(parameter -> parameter.form() == Form.REQUIRED_ARGUMENT)
            .map(Parameter::name)
            .toList();
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    return schema;
  }

  /** The model's values come after `=` or `--`, where none can be taken for a flag. */
  List<String> commandLine(Map<String, Object> input, List<String> sharedOptions) {
    requireKnown(input);
    List<String> line = new ArrayList<>(List.of(command.split(" ")));
    List<String> arguments = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String value = parameter.read(input.get(parameter.name())).orElse(null);
      if (value == null) {
        continue;
      }
      if (parameter.equals(RELEASE)) {
        line.set(1, RELEASE.name());
        continue;
      }
      switch (parameter.form()) {
        case REQUIRED_ARGUMENT, ARGUMENT -> arguments.add(value);
        case OPTION, NUMBER_OPTION -> line.add("--" + parameter.name() + "=" + value);
        case FLAG -> line.add("--" + parameter.name());
      }
    }
    line.addAll(sharedOptions);
    line.addAll(List.of("--json", "--"));
    line.addAll(arguments);
    return line;
  }

  /** Ignoring a misspelt `feature` would tick a task of the wrong one. */
  private void requireKnown(Map<String, Object> input) {
    List<String> known = parameters.stream().map(Parameter::name).toList();
    for (String key : input.keySet()) {
      if (!known.contains(key)) {
        throw new UserError(
            "`" + name + "` has no input `" + key + "`", "choose from " + String.join(", ", known));
      }
    }
  }
}
