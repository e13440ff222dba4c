package dev.specify.events;

import dev.specify.io.Change;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.List;
import org.tomlj.Toml;

/**
 * One named entry in a section of an agent's JSON or TOML settings. An entry of that name with
 * other content is the user's, and is neither replaced nor removed.
 *
 * @param value a mapping of strings and lists of strings
 */
public record SettingsEntry(String file, String section, String name, Node value) {
  /** At most one change, after which the file has the entry, or lacks it. */
  public List<Change> changes(SettingsFiles files, boolean wanted) {
    SettingsFile settings = files.read(file);
    if (!wanted && !settings.text().contains(name)) {
      return List.of();
    }
    return settings.changeTo(
        file.endsWith(".toml") ? editToml(settings, wanted) : editJson(settings, wanted));
  }

  /** Whether two agents read this one entry, by one path or through a link. */
  public boolean isSameAs(SettingsEntry other, SettingsFiles files) {
    return section.equals(other.section)
        && name.equals(other.name)
        && files.targetOf(file).equals(files.targetOf(other.file));
  }

  private String editJson(SettingsFile settings, boolean wanted) {
    JsonDocument document = new JsonDocument(settings);
    List<String> path = List.of(section, name);
    boolean present = document.get(List.of(section)).entries().containsKey(name);
    if (present && !document.get(path).equals(value)) {
      throw usersOwn();
    }
    if (present == wanted) {
      return settings.text();
    }
    if (wanted) {
      document.ensure(List.of(), section, Node.mapping());
      document.ensure(List.of(section), name, value);
      return document.text();
    }
    document.remove(path);
    if (document.isEmpty(List.of(section))) {
      document.remove(List.of(section));
    }
    // A file with a byte-order mark, or behind a link, is not one that we made.
    boolean ours = settings.mark().isEmpty() && !settings.linked();
    return ours && document.isEmpty(List.of()) ? "" : document.text();
  }

  private String editToml(SettingsFile settings, boolean wanted) {
    String text = settings.text();
    String table = tomlTable();
    TomlHooks.requireValid(text, "`" + file + "` is not valid TOML");
    List<TomlTable> tables = TomlTable.in(text);
    for (TomlTable found : tables) {
      if (text.substring(found.start(), found.end()).replace("\r\n", "\n").equals(table)
          && tables.stream().noneMatch(other -> other.isInside(found))) {
        return wanted ? text : TomlHooks.without(text, found);
      }
    }
    if (Toml.parse(text).get(List.of(section)) instanceof org.tomlj.TomlTable entries
        && entries.keySet().contains(name)) {
      throw usersOwn();
    }
    if (!wanted) {
      return text;
    }
    String edited =
        TomlHooks.append(text, table.replace("\n", settings.newline()), settings.newline());
    TomlHooks.requireValid(
        edited, "`" + file + "` has `" + section + "` in a form that cannot be added to");
    return edited;
  }

  /** TOML spells strings, and lists of them, as JSON does. */
  private String tomlTable() {
    StringBuilder table = new StringBuilder("[" + section + "." + name + "]");
    value.entries().forEach((key, item) -> table.append("\n" + key + " = " + Json.writeLine(item)));
    return table.toString();
  }

  private UserError usersOwn() {
    return new UserError("`" + file + "` has a `" + name + "` entry of your own", null);
  }
}
