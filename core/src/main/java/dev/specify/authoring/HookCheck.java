package dev.specify.authoring;

import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.ResourceType;
import dev.specify.project.Condition;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the hooks and event handlers that would never run. */
final class HookCheck {
  private final Manifest manifest;
  private final Faults faults;
  private final Set<String> commands = new TreeSet<>();
  private final Set<String> events = new TreeSet<>();

  private HookCheck(Manifest manifest, Faults faults) {
    this.manifest = manifest;
    this.faults = faults;
    events.add(Hook.AFTER_INIT);
    Names.CORE_COMMANDS.forEach(name -> commands.add(Names.PREFIX + name));
    manifest.resources(ResourceType.COMMAND).forEach(command -> commands.addAll(command.names()));
    for (String command : commands) {
      events.addAll(List.of("before_" + Names.stem(command), "after_" + Names.stem(command)));
    }
  }

  static void run(Manifest manifest, Node root, Faults faults) {
    if (manifest.kind() == PackageKind.PRESET) {
      return;
    }
    HookCheck check = new HookCheck(manifest, faults);
    for (Node section : List.of(root.get("hooks"), root.get("provides").get("hooks"))) {
      section
          .entries()
          .forEach(
              (event, hooks) -> hooks.oneOrMany().forEach(hook -> check.checkHook(event, hook)));
    }
    root.get("events")
        .entries()
        .forEach(
            (event, handlers) ->
                handlers
                    .oneOrMany()
                    .forEach(
                        it ->
                            check.checkCommand("the `" + event + "` handler", it.get("command"))));
  }

  private void checkHook(String event, Node hook) {
    String label = "the `" + event + "` hook";
    checkCommand(label, hook.get("command"));
    // An event with a dot in it may be that of another extension's command.
    boolean foreign =
        event.matches("(before|after)_.+\\..+") && !event.contains("_" + manifest.id() + ".");
    if (!events.contains(event) && !foreign) {
      faults.warn(
          hook.line(),
          "no command has the event `" + event + "`",
          Suggestion.among(event, events)
              + "write `before_` or `after_` and a command, as in `after_tasks`");
    }
    String condition = hook.get("condition").textOr("").strip();
    if (!Condition.isUnderstood(condition)) {
      faults.warn(
          hook.get("condition").line(),
          label + " never runs: its condition `" + condition + "` is not understood",
          "write `config.KEY` or `env.NAME`, then `is set`, `== 'value'` or `!= 'value'`");
    }
  }

  private void checkCommand(String label, Node reference) {
    String written = reference.textOr("").strip();
    String expanded = written.startsWith(manifest.id() + ".") ? Names.PREFIX + written : written;
    String command = manifest.formerNames().getOrDefault(written, expanded);
    if (written.isEmpty() || commands.contains(command)) {
      return;
    }
    // Another extension may provide a command in its own namespace, but none in this one.
    boolean own = command.startsWith(Names.PREFIX + manifest.id() + ".");
    faults.add(
        own,
        reference.line(),
        label + " runs `" + written + "`, which this extension does not provide",
        Suggestion.among(command, commands)
            + (own
                ? "declare it under `provides.commands`"
                : "it runs only where another package provides it"));
  }
}
