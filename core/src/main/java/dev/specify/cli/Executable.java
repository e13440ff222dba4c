package dev.specify.cli;

import java.util.List;
import java.util.Map;

/** A command or a group of them. */
interface Executable {
  /**
   * @param name as typed so far, such as `specify preset add`
   * @param arguments what follows the name
   */
  int execute(String name, List<String> arguments, Context context);

  /** Takes the one-line summary for its help. */
  Executable describedAs(String summary);

  /** Its subcommands, by name. */
  default Map<String, Group.Member> members() {
    return Map.of();
  }

  /** The arguments and options that its help shows. */
  default List<Parameter> shownParameters() {
    return this instanceof Action action ? Help.shown(action) : List.of();
  }
}
