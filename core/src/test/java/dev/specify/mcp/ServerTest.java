package dev.specify.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.RealAgent;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerTest {
  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
    box.write("specs/001-albums/spec.md", "# Albums\n\n- **FR-001**: 导出 photos, with --help.\n");
    box.write("specs/001-albums/tasks.md", "# Tasks\n\n- [x] T001 One\n- [ ] T002 Two\n");
  }

  @Test
  void aFewSmallToolsAnswerAsTheCommandLineDoes() {
    try (Client client = new Client(box)) {
      JsonNode tools = client.ask("{'jsonrpc':'2.0','id':1,'method':'tools/list'}").get("result");
      assertThat(tools.get("tools").size()).isBetween(1, 8);
      assertThat(tools.toString()).hasSizeLessThan(6000);
      assertThat(client.result("status", "{'feature':1}"))
          .isEqualTo(box.run("status", "1", "--json").json());
      assertThat(client.result("search", "{'query':'导出','limit':1,'feature':''}"))
          .isEqualTo(box.run("search", "导出", "--json").json());
      assertThat(client.result("search", "{'query':'clarify','commands':true}").toString())
          .contains("speckit.clarify");
    }
  }

  @Test
  void badInputIsAnErrorAndTheServerGoesOn() {
    try (Client client = new Client(box)) {
      assertThat(client.error("status", "{'feature':'--debug'}"))
          .startsWith("error: there is no feature `--debug`\nhint: ")
          .doesNotContain("\tat ");
      assertThat(client.error("search", "{'query':'x','feature':'1 --commands'}"))
          .contains("no feature `1 --commands`");
      assertThat(client.error("search", "{}")).contains("`query` is missing");
      assertThat(client.error("search", "{'query':['x']}")).contains("of type string");
      assertThat(client.error("status", "{'specs':'other'}")).contains("no input `specs`");
      assertThat(client.ask(Client.call("nothing", "{}")).has("error")).isTrue();
      assertThat(client.ask("not json").at("/error/code").asInt()).isEqualTo(-32700);
      assertThat(client.result("search", "{'query':'--help'}").get("total").asInt()).isEqualTo(1);
    }
  }

  @Test
  void whatWasAskedBeforeTheInputEndedIsAnswered() {
    box.write("other/007-maps/spec.md", "# Maps\n");
    String input =
        String.join("\n", Client.INITIALIZE, Client.INITIALIZED, Client.call("status", "{}"));
    String out = box.typing(input.replace('\'', '"')).run("mcp", "--specs", "other").ok().out();
    assertThat(out).hasLineCount(2).contains("007-maps").doesNotContain("001-albums");
  }

  @Test
  void otherCommandsLoadNothingOfTheServer() {
    List<String> command = new ArrayList<>(Sandbox.javaCommand());
    command.add(1, "-verbose:class");
    command.addAll(List.of("search", "photos"));
    assertThat(box.exec(command.toArray()).ok().out())
        .contains("dev.specify.search.Query")
        .doesNotContain(" dev.specify.mcp.", "cli.Mcp", " io.modelcontextprotocol.", " reactor.");
  }

  @Test
  void realClaudeCallsAToolAndGetsTheAnswer() {
    box.run("mcp", "install").ok();
    String script = "[{\"tool\": \"mcp__specify__status\", \"input\": {\"feature\": \"001\"}}]";
    assertThat(new RealAgent(box, "claude").run("hello", script, "--allowedTools", "mcp__specify"))
        .contains("\"id\":\"001-albums\"", "\"tasks\":{\"total\":2,\"done\":1");
  }
}
