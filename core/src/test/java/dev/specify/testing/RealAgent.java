package dev.specify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A real coding agent, run offline against a scripted model. */
public record RealAgent(Sandbox box, String key) {
  /**
   * Skips the test unless the agents have been installed.
   *
   * @param script the model's answers, as JSON
   * @return every message that the model received, each once
   */
  public String run(String typed, String script, String... agentFlags) {
    return messages(lastTurn(typed, script, agentFlags));
  }

  /** Like {@link #run}, with the system prompt before the messages. */
  public String runWithSystemPrompt(String typed, String script) {
    JsonNode turn = lastTurn(typed, script);
    return turn.get("system").asText() + "\n" + messages(turn);
  }

  /**
   * Has the agent run `specify`, which starts the same agent in turn: both then talk to the one
   * scripted model, and neither can reach anything else.
   *
   * @param answers the model's answers to the inner agents, as JSON objects
   * @return what `specify` printed, then `exit` and its exit code
   */
  public String launchedBy(
      String arguments, String program, List<String> answers, String... outerFlags) {
    Path log = box.base.resolve("launched.log");
    String variable = "SPECKIT_INTEGRATION_" + key.toUpperCase(Locale.ROOT) + "_EXECUTABLE";
    String line =
        "env -u CLAUDECODE %s=%s/node_modules/%s specify %s >%s 2>&1; echo exit $? >>%5$s"
            .formatted(variable, System.getenv("SPECIFY_TEST_AGENTS"), program, arguments, log);
    Path script = box.base.resolve("launch.sh");
    Sandbox.write(script, line.getBytes(UTF_8));
    lastTurn(
        "go",
        Stream.concat(Stream.of(shell("sh " + script)), answers.stream())
            .collect(joining(",", "[", "]")),
        outerFlags);
    return Sandbox.unchecked(() -> Files.readString(log));
  }

  public static String shell(String command) {
    return Node.mapping().with("shell", command).toString();
  }

  private static String messages(JsonNode turn) {
    return String.join("\n", turn.get("messages").findValuesAsText("text"));
  }

  private JsonNode lastTurn(String typed, String script, String... agentFlags) {
    Path tool = Repository.shared("tools/agent-check");
    String agents = System.getenv("SPECIFY_TEST_AGENTS");
    assumeTrue(agents != null, "needs real agents: set SPECIFY_TEST_AGENTS as .ci/run does");
    Path answers = box.base.resolve("answers.json");
    Sandbox.write(answers, script.getBytes(UTF_8));
    List<Object> command =
        new ArrayList<>(
            List.of(tool, "run", "--agents", agents, "--agent", key, "--project", box.root));
    command.addAll(
        List.of(
            "--invoke", typed, "--script", answers, "--bin", box.specifyFolder(), "--json", "--"));
    command.addAll(List.of(agentFlags));
    // Not the sandbox's environment: the tool needs the machine's Python, and clears it for the
    // agent.
    JsonNode turns =
        Sandbox.finish(
                Sandbox.unchecked(
                    new ProcessBuilder(command.stream().map(Object::toString).toList())::start))
            .ok()
            .json()
            .get("turns");
    return turns.get(turns.size() - 1);
  }
}
