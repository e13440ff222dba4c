package dev.specify.scripts;

import dev.specify.io.Node;
import java.util.stream.Stream;

/** How the project's default agent spells a command. */
record Invocation(String prefix, String separator) {

  static Invocation of(ScriptProject project) {
    Node state = project.settings("integration.json");
    Node options = project.settings("init-options.json");
    String agent =
        Stream.of(
                state.get("default_integration"),
                state.get("integration"),
                state.get("installed_integrations"),
                options.get("ai"))
            .flatMap(value -> value.textItems().stream())
            .filter(key -> !key.isEmpty())
            .findFirst()
            .orElse("");
    AgentFacts facts = project.agents().get(agent);
    if (facts != null && !facts.invocationPrefix().equals("/")) {
      return new Invocation(facts.invocationPrefix(), "-");
    }
    String recorded =
        state.get("integration_settings").get(agent).get("invoke_separator").textOr("");
    if (recorded.equals(".") || recorded.equals("-")) {
      return new Invocation("/", recorded);
    }
    return new Invocation("/", options.get("ai_skills").textOr("").equals("true") ? "-" : ".");
  }

  String format(String command) {
    String name = "speckit." + command.replaceFirst("^/?(speckit[.-])?", "");
    return prefix + name.replace(".", separator);
  }
}
