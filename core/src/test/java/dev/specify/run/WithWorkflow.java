package dev.specify.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project, and a workflow file beside it. */
abstract class WithWorkflow {
  static final String STATE = ".specify/workflows/runs/r/state.json";

  Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude").variable("SPECKIT_WORKFLOW_RUN_ID", "r");
    // Never an agent that happens to be on this machine.
    agent("exit 99");
  }

  Path file(String yaml) {
    Path file = box.base.resolve("flow.yml");
    Sandbox.write(file, ("workflow: {id: demo, name: Demo}\n" + yaml).getBytes(UTF_8));
    return file;
  }

  Run run(String yaml, Object... more) {
    return box.run(
        Stream.concat(Stream.of("workflow", "run", file(yaml)), Stream.of(more)).toArray());
  }

  Run resume(Object... more) {
    return box.run(Stream.concat(Stream.of("workflow", "resume", "r"), Stream.of(more)).toArray());
  }

  JsonNode output(String step) {
    return Parsers.json(box.read(STATE)).get("step_results").get(step).get("output");
  }

  /** Puts a script in the place of claude. */
  Path agent(String script) {
    Path program = box.base.resolve("agent");
    Sandbox.write(program, ("#!/bin/sh\n" + script + "\n").getBytes(UTF_8));
    program.toFile().setExecutable(true);
    box.variable("SPECKIT_INTEGRATION_CLAUDE_EXECUTABLE", program.toString());
    return program;
  }

  static void await(Callable<Boolean> condition) {
    Sandbox.unchecked(
        () -> {
          for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries").isLessThan(3000);
            Thread.sleep(20);
          }
          return true;
        });
  }

  /** Waits until the process whose id is in the file has ended, whether or not it is reaped. */
  void awaitEnd(String pidFile) {
    await(
        () ->
            box.exec("ps", "-o", "stat=", "-p", box.read(pidFile).strip())
                .out()
                .strip()
                .matches("|Z.*"));
  }
}
