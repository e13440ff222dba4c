package dev.specify.ops;

import dev.specify.io.Environment;
import dev.specify.io.Workspace;
import dev.specify.render.Agent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Looks for the agents' own programs. None is ever started. */
public final class AgentPrograms {
  private AgentPrograms() {}

  public static Optional<Path> find(Agent agent, Environment environment) {
    for (String program : agent.programs()) {
      Optional<Path> found =
          program.startsWith(Workspace.HOME)
              ? Optional.of(environment.path(program)).filter(Files::isRegularFile)
              : environment.program(program);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
