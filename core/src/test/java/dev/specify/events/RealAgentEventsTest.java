package dev.specify.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.RealAgent;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealAgentEventsTest {
  @TempDir Path temporary;

  @ParameterizedTest
  @ValueSource(strings = {"claude", "gemini", "qwen", "opencode"})
  void theModelReceivesWhatASessionStartHandlerPrints(String agent) {
    Sandbox box = Sandbox.project(temporary, agent);
    box.add(
            EventPacks.demo(
                "cat >>payload.json; echo \"The answer is $((6 * 7)).\"",
                "session_start: {command: speckit.demo.run}"))
        .ok();

    assertThat(new RealAgent(box, agent).runWithSystemPrompt("hello", "[]"))
        .contains("The answer is 42.");
    assertThat(box.read("payload.json"))
        .containsOnlyOnce(agent.equals("opencode") ? "sessionID" : "session_id");
  }
}
