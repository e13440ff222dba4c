package dev.specify.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project with one feature, whose tasks each test writes. */
abstract class WithFeature {
  static final String FOLDER = "specs/001-links/";
  static final String TASKS = FOLDER + "tasks.md";
  static final String SPEC = FOLDER + "spec.md";

  Sandbox box;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    box = new Sandbox(temporary);
    box.write(".specify/memory/constitution.md", "# Rules\n");
    box.write(
        SPEC,
        """
        # Links

        ### User Story 1 - Share (Priority: P1)

        A user shares a link.

        ### User Story 2 - Revoke (Priority: P2)

        A user takes it back.

        ## Requirements

        - **FR-001**: A link MUST expire after seven days.
        - **FR-002**: A revoked link MUST fail.
        """);
  }

  void tasks(String... lines) {
    box.write(TASKS, String.join("\n", lines) + "\n");
  }

  void parallelTasks(int count, String subItem) {
    tasks(
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> "- [ ] T00" + n + " [P] Work" + subItem)
            .toArray(String[]::new));
  }

  JsonNode next() {
    return box.run("task", "next", "--json").ok().json();
  }

  List<String> ready() {
    return next().get("ready").findValuesAsText("id");
  }
}
