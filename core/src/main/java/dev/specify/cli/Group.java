package dev.specify.cli;

import dev.specify.io.UserError;
import dev.specify.packages.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Subcommands, of which only the one that is run is ever built: start-up is what users feel. */
final class Group implements Executable {
  private static final Set<String> GLOBAL_FLAGS = Set.of("--debug", "--offline");

  record Member(String summary, Supplier<Executable> factory) {}

  private final Map<String, Member> members = new LinkedHashMap<>();
  private String summary = "";

  Group add(String name, String memberSummary, Supplier<Executable> factory) {
    members.put(name, new Member(memberSummary, factory));
    return this;
  }

  @Override
  public Group describedAs(String text) {
    summary = text;
    return this;
  }

  @Override
  public int execute(String name, List<String> arguments, Context context) {
    List<String> rest = new ArrayList<>(arguments);
    int at = 0;
    while (at < rest.size() && GLOBAL_FLAGS.contains(rest.get(at))) {
      at++;
    }
    boolean top = !name.contains(" ");
    String word = at < rest.size() ? rest.remove(at) : "";
    Member member = members.get(word);
    if (member != null) {
      return member
          .factory()
          .get()
          .describedAs(member.summary())
          .execute(name + " " + word, rest, context);
    }
    if (word.equals("help") && !rest.isEmpty()) {
      rest.add("--help");
      return execute(name, rest, context);
    }
    if (List.of("-h", "--help", "help").contains(word) || (top && word.isEmpty())) {
      context.console().data(Help.of(name, summary, this));
      return Main.DONE;
    }
    if (top && List.of("-V", "--version").contains(word)) {
      context.console().line("specify " + Version.CURRENT);
      return Main.DONE;
    }
    throw UserError.usage(
        word.isEmpty()
            ? "`" + name + "` needs a command"
            : "`" + name + "` has no command or option `" + word + "`",
        UnknownCommand.hint(name, word, members.keySet()));
  }

  @Override
  public Map<String, Member> members() {
    return Collections.unmodifiableMap(members);
  }
}
