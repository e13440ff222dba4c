package dev.specify.render;

import dev.specify.io.Node;
import dev.specify.packages.Names;
import dev.specify.stack.Command;
import dev.specify.stack.Layer;

/**
 * A command in one agent's words, ready to be put into that agent's file format.
 *
 * @param extras the front matter, besides name and description, that the agent is to get
 */
record Prompt(Agent agent, Command command, String description, Node extras, String body) {
  String name() {
    return command.name();
  }

  /** The highest layer, in the form by which Spec Kit recognises whose file this is. */
  String source() {
    Layer top = command.chain().top();
    return switch (top.level()) {
      case CORE -> "templates/commands/" + Names.stem(name()) + ".md";
      case OVERRIDE -> "override:" + name();
      default -> top.level().word() + ":" + top.owner();
    };
  }
}
