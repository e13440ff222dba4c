package dev.specify.ops;

import dev.specify.io.Environment;
import dev.specify.render.Agent;
import java.nio.file.Path;
import java.util.Optional;

/** Looks for the agents' own programs. None is ever started. */
public final class AgentPrograms {
  private AgentPrograms() {}

  public static Optional<Path> find(Agent agent, Environment environment) {
    return agent.programs().stream()
        .flatMap(program -> environment.programOrFile(program).stream())
        .findFirst();
  }
}
