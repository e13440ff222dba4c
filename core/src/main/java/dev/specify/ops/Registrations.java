package dev.specify.ops;

import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Layout;
import dev.specify.project.Project;
import dev.specify.render.Agent;
import dev.specify.render.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps the registries' record of which agent has which package's commands. */
final class Registrations {
  private Registrations() {}

  static Project record(Project project, Output output) {
    Project result = project;
    for (Installed item : project.packages()) {
      if (item.contents()
          == null) { // Files that Spec Kit wrote for it stay, and so does its record of them.
        continue;
      }
      List<String> names = item.isActive() ? commandsOf(item, output) : List.of();
      Map<String, List<String>> commands = new HashMap<>();
      Map<String, List<String>> skills = new HashMap<>();
      for (Agent agent : names.isEmpty() ? List.<Agent>of() : output.agents()) {
        commands.put(agent.key(), names);
        // Spec Kit lists an extension's skills only for the agents that it gives a choice of
        // layout.
        boolean listed =
            item.kind() == PackageKind.PRESET
                || agent.options().stream().anyMatch(it -> it.endsWith("commands"));
        if (agent.layout() == Layout.SKILLS && listed) {
          skills.put(agent.key(), names.stream().map(Names::hyphenated).distinct().toList());
        }
      }
      result = result.with(item.withRegistered(commands, skills));
    }
    return result;
  }

  static List<String> commandsOf(Installed item, Output output) {
    return item.present(ResourceType.COMMAND).stream()
        .flatMap(command -> command.names().stream())
        .filter(output.commands()::containsKey)
        .distinct()
        .toList();
  }
}
