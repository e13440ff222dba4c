package dev.specify.render;

import dev.specify.packages.Hook;
import dev.specify.packages.Names;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.stack.Command;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Which of a project's hooks run, and for which commands. */
public final class HookSchedule {
  private final Project project;
  private final Set<String> commands;
  private final List<Hook> hooks;
  private final Set<String> hookedEvents = new HashSet<>();

  public HookSchedule(Project project, Set<String> commands) {
    this.project = project;
    this.commands = commands;
    this.hooks = project.hooks().all();
    hooks.forEach(hook -> hookedEvents.add(hook.event()));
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
    String host = hook.event().substring(hook.event().indexOf('_') + 1);
    if (hook.event().equals(Hook.AFTER_INIT)) {
      return Optional.empty();
    }
    boolean timed = hook.event().startsWith("before_") || hook.event().startsWith("after_");
    if (!timed || !(commands.contains(Names.PREFIX + host) || commands.contains(host))) {
      return Optional.of("no command has the event `" + hook.event() + "`");
    }
    return Optional.empty();
  }

  /**
   * The hooks to write into a command.
   *
   * @param moment `before` or `after`
   */
  List<Hook> around(Command command, String moment) {
    List<Hook> due = due(command, moment);
    return due.isEmpty() || runsThemItself(command, moment) ? List.of() : due;
  }

  /** What to have an agent do once, now that these hooks have come into a project. */
  public List<Hook> afterInit(List<Hook> earlier) {
    return hooks.stream()
        .filter(hook -> hook.event().equals(Hook.AFTER_INIT) && obstacle(hook).isEmpty())
        .filter(
            hook ->
                earlier.stream()
                    .noneMatch(
                        old ->
                            old.event().equals(hook.event())
                                && old.command().equals(hook.command())))
        .sorted(Comparator.comparingInt(Hook::priority).thenComparing(Hook::extension))
        .toList();
  }

  /** Whether the command has hooks that its own text tells the agent to look up. */
  boolean looksUpHooks(Command command) {
    return looksUp(command, "before") || looksUp(command, "after");
  }

  private boolean looksUp(Command command, String moment) {
    return !due(command, moment).isEmpty() && runsThemItself(command, moment);
  }

  /** Many commands look up only their `before_` hooks, or only their `after_` ones. */
  private static boolean runsThemItself(Command command, String moment) {
    String body = command.body();
    if (!body.contains("extensions.yml")) {
      return false;
    }
    List<String> named =
        Pattern.compile("\\b(?:before|after)_(?:[\\w.-]*\\w)?")
            .matcher(body)
            .results()
            .map(MatchResult::group)
            .toList();
    return named.isEmpty()
        ? body.toLowerCase(Locale.ROOT).contains("hook")
        : named.contains(moment + "_") || !Collections.disjoint(named, events(command, moment));
  }

  private static List<String> events(Command command, String moment) {
    List<String> events = new ArrayList<>(command.allNames());
    events.replaceAll(name -> moment + "_" + Names.stem(name));
    return events;
  }

  private List<Hook> due(Command command, String moment) {
    List<String> events = events(command, moment);
    if (Collections.disjoint(hookedEvents, events)) {
      return List.of();
    }
    Set<String> seen = new HashSet<>(command.allNames());
    return hooks.stream()
        .filter(hook -> events.contains(hook.event()) && obstacle(hook).isEmpty())
        .sorted(Comparator.comparingInt(Hook::priority).thenComparing(Hook::extension))
        // Neither the same hook twice, by way of an alias, nor a command that calls itself.
        .filter(hook -> seen.add(hook.command()))
        .toList();
  }
}
