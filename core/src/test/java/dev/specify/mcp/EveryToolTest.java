package dev.specify.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EveryToolTest {
  private static final String TASKS = "specs/001-albums/tasks.md";

  @Test
  void anAgentWorksThroughAFeatureAndNoToolRunsACommand(@TempDir Path temporary) {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write("specs/001-albums/spec.md", "# Albums\n\n- **FR-001**: Photos are sorted.\n");
    box.write(
        TASKS,
        """
        # Tasks

        - [ ] T001 Sort the photos (FR-001)
        - [ ] T002 Show them
          - Verify: `touch ran`
        """);
    box.write("specs/002-twice/tasks.md", "# Tasks\n\n- [ ] T001 One\n- [ ] T001 Again\n");

    try (Client client = new Client(box)) {
      assertThat(client.result("status", "{}").get("features")).hasSize(2);
      assertThat(client.result("search", "{'query':'sorting'}").get("hits")).hasSize(1);
      box.write(".specify/memory/order.md", "# Order\n\nSorted by date.\n");
      assertThat(
              client.result("search", "{'query':'sorting','memory':true}").findValuesAsText("path"))
          .containsExactly(".specify/memory/order.md");
      assertThat(client.result("lint", "{'feature':'2'}"))
          .isEqualTo(box.run("lint", "2", "--json").exits(1).json());
      assertThat(client.error("lint", "{'feature':'9'}")).contains("no feature `9`");
      assertThat(client.result("trace", "{'feature':'1'}").toString()).contains("FR-001", "T001");
      assertThat(client.result("task_next", "{'feature':'1'}").at("/ready/0/id").asText())
          .isEqualTo("T001");
      assertThat(client.result("task_show", "{'id':'T001','feature':'1'}").toString())
          .contains("Photos are sorted.");

      client.result("task_claim", "{'id':'T001','feature':'1','owner':'ada'}");
      assertThat(client.error("task_claim", "{'id':'T001','feature':'1','owner':'bob'}"))
          .contains("ada");
      client.result("task_claim", "{'id':'T001','feature':'1','owner':'ada','release':true}");
      client.result("task_claim", "{'id':'T001','feature':'1','owner':'bob'}");

      client.result("task_done", "{'id':'T001','feature':'1'}");
      assertThat(client.error("task_done", "{'id':'T002','feature':'1'}")).contains("task done");
    }
    assertThat(box.read(TASKS)).containsIgnoringCase("[x] T001").contains("[ ] T002");
    assertThat(box.has("ran")).isFalse();
  }
}
