package dev.specify.ops;

import dev.specify.bundle.Bundle;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.packages.Version;
import dev.specify.project.Integration;
import dev.specify.project.Setup;
import dev.specify.render.Agents;
import java.util.List;

/** Checks what a bundle requires of this program and of the project. */
final class BundleFit {
  private BundleFit() {}

  static void check(
      Bundle bundle, Setup setup, boolean ignoreVersion, Environment environment, Draft draft) {
    String name = "the bundle `" + bundle.id() + "`";
    Bundle.Requirements requires = bundle.requires();
    if (!requires.version().allows(Version.current())) {
      String reason =
          name + " requires version " + requires.version() + ", and this is " + Version.CURRENT;
      if (!ignoreVersion) {
        throw new UserError(
            reason, "look for a newer release of it, or add --ignore-version to try it anyway");
      }
      draft.warn(reason);
    }
    if (!bundle.agent().isEmpty()
        && Agents.layoutsOf(bundle.agent(), setup).stream()
            .noneMatch(it -> setup.find(it.key()).isPresent())) {
      throw new UserError(
          name + " is for the agent `" + bundle.agent() + "`",
          "the project's agents are "
              + setup.integrations().stream().map(Integration::key).toList(),
          "add that agent with `specify integration install`; for a new project, leave out --integration");
    }
    List<String> missing =
        requires.tools().stream().filter(tool -> environment.program(tool).isEmpty()).toList();
    if (!missing.isEmpty()) {
      draft.warn(
          name
              + " expects these programs, which are not on the PATH: "
              + String.join(", ", missing));
    }
    if (!requires.servers().isEmpty()) {
      draft.warn(
          name
              + " expects these MCP servers, and does not set them up: "
              + String.join(", ", requires.servers()));
    }
  }
}
