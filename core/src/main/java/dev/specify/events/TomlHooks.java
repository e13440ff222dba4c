package dev.specify.events;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.packages.EventHandler.Event;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Our tables in an agent's TOML settings. They go at the end, where they capture no key. */
final class TomlHooks {
  private TomlHooks() {}

  /** The text with just these calls as ours; empty if the file is to go. */
  static String edit(SettingsFile file, List<Call> calls) {
    List<String> wanted = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Call call : calls) {
      wanted.addAll(
          call.target().shape() == Target.Shape.VIBE ? List.of(vibe(call, names)) : codex(call));
    }
    List<TomlTable> ours = ours(TomlTable.in(file.text()));
    List<String> present =
        ours.stream()
            .map(it -> file.text().substring(it.start(), it.end()).replace("\r\n", "\n"))
            .toList();
    if (present.equals(wanted)) {
      return file.text();
    }
    requireValid(file.text(), "`" + file.path() + "` is not valid TOML");
    String text = file.text();
    for (int i = ours.size() - 1; i >= 0; i--) {
      text = without(text, ours.get(i));
    }
    if (!wanted.isEmpty()) {
      text =
          append(text, String.join("\n\n", wanted).replace("\n", file.newline()), file.newline());
    }
    requireValid(text, "`" + file.path() + "` has `hooks` in a form that cannot be added to");
    return text;
  }

  /** A group is ours only if nothing in it is the user's. */
  private static List<TomlTable> ours(List<TomlTable> tables) {
    List<TomlTable> ours = new ArrayList<>();
    int at = 0;
    while (at < tables.size()) {
      TomlTable group = tables.get(at++);
      List<TomlTable> inner = new ArrayList<>();
      while (group.header().startsWith("[[")
          && at < tables.size()
          && tables.get(at).isInside(group)) {
        inner.add(tables.get(at++));
      }
      List<TomlTable> marked = inner.stream().filter(TomlTable::marked).toList();
      boolean whole = marked.isEmpty() ? group.marked() : marked.size() == inner.size();
      if (whole) {
        ours.add(group);
      }
      ours.addAll(whole ? inner : marked);
    }
    return ours;
  }

  /** Before the last line break, so that a file without one is given back without one. */
  static String append(String text, String tables, String newline) {
    if (text.isEmpty()) {
      return tables + newline;
    }
    int at = beforeBreak(text, text.length());
    return text.substring(0, at) + newline + newline + tables + text.substring(at);
  }

  static String without(String text, TomlTable table) {
    String rest = text.substring(table.end());
    return table.start() == 0
        ? rest.replaceFirst("^(\\r?\\n){1,2}", "")
        : text.substring(0, beforeBreak(text, beforeBreak(text, table.start()))) + rest;
  }

  private static int beforeBreak(String text, int at) {
    if (text.startsWith("\r\n", at - 2)) {
      return at - 2;
    }
    return text.startsWith("\n", at - 1) ? at - 1 : at;
  }

  private static List<String> codex(Call call) {
    String table = "hooks." + call.nativeEvent();
    return List.of(
        "[[" + table + "]]\n" + line("matcher", call.handler().matcher()).strip(),
        "[[" + table + ".hooks]]\n" + line("type", "command") + ending(call));
  }

  private static String vibe(Call call, Set<String> taken) {
    String command = call.handler().command();
    String stem =
        "speckit-" + call.nativeEvent() + "-" + command.substring(command.lastIndexOf('.') + 1);
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "-" + number;
    }
    boolean filters = call.handler().event() != Event.STOP && !call.matchesAll();
    return "[[hooks]]\n"
        + line("name", name)
        + line("type", call.nativeEvent())
        + (filters ? line("match", "re:" + call.handler().matcher()) : "")
        + ending(call);
  }

  private static String ending(Call call) {
    return line("command", call.shellLine())
        + "timeout = "
        + call.timeout()
        + "\n"
        + TomlTable.MARKER;
  }

  /** TOML's basic strings have JSON's escapes. */
  private static String line(String key, String value) {
    return key + " = " + Json.writeLine(Node.of(value)) + "\n";
  }

  static void requireValid(String text, String problem) {
    TomlParseResult result = Toml.parse(text);
    if (result.hasErrors()) {
      throw new UserError(problem, result.errors().get(0).toString(), null);
    }
  }
}
