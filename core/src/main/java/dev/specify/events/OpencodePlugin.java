package dev.specify.events;

import dev.specify.io.Bundled;
import dev.specify.io.Change;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import java.util.ArrayList;
import java.util.List;

/** opencode has no hooks in its settings, so it gets a plugin, which `opencode.json` lists. */
final class OpencodePlugin {
  private static final String CONFIG = "opencode.json";
  private static final String KEY = "plugin";
  private static final List<String> LIST = List.of(KEY);
  private static final String PLUGIN = ".opencode/plugin/speckit-events.ts";

  // An item of the list has no room for a note, so the plugin says what is not ours to remove.
  private static final String EMPTY_FILE = "// opencode.json was there, and empty.\n";
  private static final String EMPTY_LIST = "// opencode.json had an empty list of plugins.\n";

  private OpencodePlugin() {}

  static List<Change> changes(SettingsFiles files, SettingsFile plugin, List<Call> calls) {
    SettingsFile config = files.read(CONFIG);
    JsonDocument document = new JsonDocument(config);
    String old = plugin.text().replace("\r\n", "\n");
    int index =
        document.get(LIST).items().stream()
            .map(it -> SafePath.tidy(it.textOr("")))
            .toList()
            .indexOf(PLUGIN);
    List<Change> changes = new ArrayList<>();
    if (calls.isEmpty()) {
      changes.addAll(plugin.changeTo(""));
      changes.addAll(index < 0 ? List.of() : config.changeTo(unlist(document, index, old)));
      return changes;
    }
    String notes =
        (old.contains(EMPTY_FILE) ? EMPTY_FILE : "") + (old.contains(EMPTY_LIST) ? EMPTY_LIST : "");
    if (index < 0) {
      boolean wasEmpty = !config.text().isBlank() && document.isEmpty(List.of());
      notes = (wasEmpty ? EMPTY_FILE : "") + (document.isEmpty(LIST) ? EMPTY_LIST : "");
      document.ensure(List.of(), KEY, Node.list(List.of()));
      document.prepend(LIST, Node.of("./" + PLUGIN));
      changes.addAll(config.changeTo(document.text()));
    }
    changes.addAll(plugin.changeTo((source(calls) + notes).replace("\n", plugin.newline())));
    return changes;
  }

  private static String unlist(JsonDocument document, int index, String notes) {
    document.remove(JsonDocument.child(LIST, index));
    if (document.isEmpty(LIST) && !notes.contains(EMPTY_LIST)) {
      document.remove(LIST);
    }
    return document.isEmpty(List.of()) && !notes.contains(EMPTY_FILE) ? "" : document.text();
  }

  private static String source(List<Call> calls) {
    List<Node> handlers = new ArrayList<>();
    for (Call call : calls) {
      handlers.add(
          Node.mapping()
              .with("event", call.nativeEvent())
              .with("matcher", call.handler().matcher())
              .with("arguments", Node.texts(call.arguments())));
    }
    return Bundled.require("opencode-events.ts")
        .text()
        .replace("__HANDLERS__", Json.write(Node.list(handlers)).strip());
  }
}
