package dev.specify.render;

import dev.specify.packages.Hook;
import dev.specify.packages.Names;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.stack.Command;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which of a project's hooks run, and for which commands. */
public final class HookSchedule {
  private final Project project;
  private final Set<String> commands;
  private final List<Hook> hooks;

  public HookSchedule(Project project, Set<String> commands) {
    this.project = project;
    this.commands = commands;
    this.hooks = project.hooks().all();
  }

  /** Why a hook is written into no command, if it is not. */
  public Optional<String> obstacle(Hook hook) {
    Optional<Installed> extension = project.extensions().find(hook.extension());
    if (extension.isPresent() && !extension.get().isActive()) {
      return Optional.of("its extension is disabled");
    }
    if (!hook.enabled()) {
      return Optional.of("it is disabled");
    }
    // A hook that the user wrote by hand may well name a command that the user wrote too.
    if (extension.isPresent() && !commands.contains(hook.command())) {
      return Optional.of("there is no command `" + hook.command() + "`");
    }
    return Optional.empty();
  }

  /**
   * @param moment `before` or `after`
   */
  List<Hook> around(Command command, String moment) {
    if (hooks.isEmpty() || command.body().contains("extensions.yml")) {
      return List.of();
    }
    Set<String> events = new HashSet<>();
    command.allNames().forEach(name -> events.add(moment + "_" + Names.stem(name)));
    Set<String> seen = new HashSet<>(command.allNames());
    return hooks.stream()
        .filter(hook -> events.contains(hook.event()) && obstacle(hook).isEmpty())
        .sorted(Comparator.comparingInt(Hook::priority).thenComparing(Hook::extension))
        // Neither the same hook twice, by way of an alias, nor a command that calls itself.
        .filter(hook -> seen.add(hook.command()))
        .toList();
  }
}
