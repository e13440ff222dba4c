package dev.specify.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command with all that is below it, for completion, hints and the reference. Making one builds
 * every command, which a normal run must not pay for.
 *
 * @param name as it is typed, such as `specify preset add`
 * @param parameters those that its help shows; none for a mere group
 */
record Outline(String name, String summary, List<Parameter> parameters, List<Outline> members) {
  static Outline root() {
    return of("specify", "", Commands.root());
  }

  private static Outline of(String name, String summary, Executable command) {
    List<Outline> members = new ArrayList<>();
    command
        .members()
        .forEach(
            (word, it) -> members.add(of(name + " " + word, it.summary(), it.factory().get())));
    return new Outline(name, summary, command.shownParameters(), members);
  }

  /** This one first, and each member before its own members. */
  Stream<Outline> all() {
    return Stream.concat(Stream.of(this), members.stream().flatMap(Outline::all));
  }

  String word() {
    return name.substring(name.lastIndexOf(' ') + 1);
  }

  int depth() {
    return name.split(" ", -1).length - 1;
  }
}
