package dev.specify.render;

import dev.specify.io.ShellWords;
import dev.specify.io.Text;
import dev.specify.packages.Hook;
import java.util.List;
import java.util.Set;

/** The instructions that make an agent run hooks. */
final class HookText {
  private final Agent agent;
  private final Set<String> commands;

  HookText(Agent agent, Set<String> commands) {
    this.agent = agent;
    this.commands = commands;
  }

  String before(List<Hook> hooks) {
    return hooks.isEmpty()
        ? ""
        : section("before", "Before anything else", hooks)
            + "\nThen go on with the rest.\n\n---\n\n";
  }

  String after(List<Hook> hooks) {
    return hooks.isEmpty() ? "" : "\n" + section("after", "Once the work above is done", hooks);
  }

  /** The hook file has dotted names, which an agent with skills does not answer to. */
  String spellingNote() {
    return agent.separator().equals(".")
        ? ""
        : "\nInvoke a hook's command with hyphens for its dots: `speckit.a.b` is `"
            + agent.invocation("speckit.a.b")
            + "`.\n";
  }

  private String section(String moment, String when, List<Hook> hooks) {
    StringBuilder text = new StringBuilder("## Extension Hooks (" + moment + ")\n\n" + when);
    text.append(
        ", take these in order. If you cannot invoke a command, read its file and follow it.");
    text.append(
        hooks.stream().anyMatch(Hook::optional)
            ? " If nobody is there to answer, skip the optional ones.\n\n"
            : "\n\n");
    for (int i = 0; i < hooks.size(); i++) {
      text.append(i + 1).append(". ").append(item(hooks.get(i))).append('\n');
    }
    return text.toString();
  }

  private String item(Hook hook) {
    String command = Text.oneLine(hook.command());
    StringBuilder text = new StringBuilder(hook.optional() ? "Optional: `" : "Required: `");
    if (commands.contains(command)) {
      text.append(agent.invocation(command))
          .append("` (`")
          .append(agent.path(command))
          .append("`)");
    } else {
      text.append(agent.invocationPrefix()).append(command).append('`');
    }
    if (!hook.description().isBlank()) {
      text.append(": ").append(Text.oneLine(hook.description()));
    }
    if (!hook.condition().isEmpty()) {
      text.append("\n   Skip it unless `specify hook check ")
          .append(ShellWords.quote(hook.event()) + " " + ShellWords.quote(command))
          .append("` exits with 0. Without `specify`, judge its condition yourself: ")
          .append(Text.oneLine(hook.condition()));
    }
    if (hook.optional()) {
      text.append("\n   Offer it, and run it only if the user agrees: ")
          .append(Text.oneLine(hook.prompt()));
    } else {
      text.append("\n   Print the next line, run the command and wait until it has finished.")
          .append("\n   EXECUTE_COMMAND: ")
          .append(commands.contains(command) ? agent.nameOf(command) : command);
    }
    return text.toString();
  }
}
