package dev.specify.cli;

import java.util.List;

/** A command or a group of them. */
interface Executable {
  /**
   * @param name as typed so far, such as `specify preset add`
   * @param arguments what follows the name
   */
  int execute(String name, List<String> arguments, Context context);

  /** Takes the one-line summary for its help. */
  Executable describedAs(String summary);
}
