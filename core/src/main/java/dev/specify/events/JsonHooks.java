package dev.specify.events;

import dev.specify.io.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Our entries in an agent's JSON settings. */
final class JsonHooks {
  /** Spec Kit's marker, so that each tool replaces the other's entries and nothing runs twice. */
  private static final String MARKER = "__speckit_event__";

  /**
   * What our entries leave empty goes with them, unless the user had it so. The entries remember
   * that themselves, which holds in every clone and needs no state file.
   */
  private static final String FOUND = "__speckit_found__";

  private static final String EMPTY_FILE = "empty file";
  private static final String EMPTY_HOOKS = "empty hooks";
  private static final String EMPTY_LIST = "empty ";
  private static final String NO_VERSION = "no version";
  private static final String HOOKS = "hooks";
  private static final String VERSION = "version";
  private static final List<String> TOP = List.of();

  private final SettingsFile file;
  private final JsonDocument document;
  private final Target.Shape shape;
  private final List<String> section;
  private final boolean versioned;

  JsonHooks(Target.Shape shape, SettingsFile file) {
    this.file = file;
    this.document = new JsonDocument(file);
    this.shape = shape;
    this.section = shape == Target.Shape.NESTED_AT_TOP ? TOP : List.of(HOOKS);
    this.versioned = shape == Target.Shape.CURSOR || shape == Target.Shape.COPILOT;
  }

  /** The text with just these calls as ours; empty if the file is to go. */
  String edit(List<Call> calls) {
    Map<String, List<Node>> wanted = new LinkedHashMap<>();
    for (Call call : calls) {
      wanted
          .computeIfAbsent(call.nativeEvent(), event -> new ArrayList<>())
          .add(entry(call, Node.NULL));
    }
    Set<String> found = new HashSet<>();
    Map<String, List<Node>> present = ours(found);
    if (present.equals(wanted)) {
      return file.text();
    }
    boolean ourFile = present.isEmpty() ? file.text().isBlank() : strip(present.keySet(), found);
    if (!calls.isEmpty()) {
      add(calls, ourFile);
    }
    return calls.isEmpty() && ourFile ? "" : document.text();
  }

  /** By event, in the form of {@link #entry}. Their notes go to {@code found}. */
  private Map<String, List<Node>> ours(Set<String> found) {
    Map<String, List<Node>> ours = new LinkedHashMap<>();
    for (Map.Entry<String, Node> event : document.get(section).entries().entrySet()) {
      for (Node entry : event.getValue().items()) {
        List<Node> inner = new ArrayList<>();
        found.addAll(entry.get(FOUND).textItems());
        for (Node hook : entry.get(HOOKS).items()) {
          if (isMarked(hook)) {
            found.addAll(hook.get(FOUND).textItems());
            inner.add(hook.without(FOUND));
          }
        }
        if (isMarked(entry) || !inner.isEmpty()) {
          ours.computeIfAbsent(event.getKey(), key -> new ArrayList<>())
              .add(inner.isEmpty() ? entry.without(FOUND) : entry.with(HOOKS, Node.list(inner)));
        }
      }
    }
    return ours;
  }

  /** Takes our entries out, and tells whether nothing of the user's is left. */
  private boolean strip(Set<String> events, Set<String> found) {
    for (String event : events) {
      List<String> list = JsonDocument.child(section, event);
      for (int i = document.get(list).items().size() - 1; i >= 0; i--) {
        stripEntry(JsonDocument.child(list, i));
      }
      if (document.isEmpty(list) && !found.contains(EMPTY_LIST + event)) {
        document.remove(list);
      }
    }
    if (!section.isEmpty() && document.isEmpty(section) && !found.contains(EMPTY_HOOKS)) {
      document.remove(section);
    }
    boolean ourFile = isBare() && !found.contains(EMPTY_FILE);
    if (found.contains(NO_VERSION) && document.get(TOP).has(VERSION)) {
      document.remove(List.of(VERSION));
    }
    return ourFile;
  }

  private void stripEntry(List<String> path) {
    Node entry = document.get(path);
    List<Node> inner = entry.get(HOOKS).items();
    long marked = inner.stream().filter(JsonHooks::isMarked).count();
    if (marked == 0 ? isMarked(entry) : marked == inner.size()) {
      document.remove(path);
      return;
    }
    for (int i = inner.size() - 1; i >= 0; i--) {
      if (isMarked(inner.get(i))) {
        document.remove(JsonDocument.child(JsonDocument.child(path, HOOKS), i));
      }
    }
  }

  /** Whether the file has no comment, and no key but the one that its format demands. */
  private boolean isBare() {
    Node top = document.get(TOP);
    return (versioned ? top.without(VERSION) : top).entries().isEmpty()
        && !document.text().contains("/");
  }

  private void add(List<Call> calls, boolean ourFile) {
    Set<String> found = new TreeSet<>();
    if (!ourFile && isBare()) {
      found.add(EMPTY_FILE);
    }
    if (!ourFile && versioned && !document.get(TOP).has(VERSION)) {
      found.add(NO_VERSION);
    }
    if (!section.isEmpty()) {
      if (document.isEmpty(section)) {
        found.add(EMPTY_HOOKS);
      }
      document.ensure(TOP, HOOKS, Node.mapping());
    }
    for (Call call : calls) {
      if (document.isEmpty(JsonDocument.child(section, call.nativeEvent()))) {
        found.add(EMPTY_LIST + call.nativeEvent());
      }
    }
    for (int i = calls.size() - 1; i >= 0; i--) {
      Call call = calls.get(i);
      document.ensure(section, call.nativeEvent(), Node.list(List.of()));
      document.prepend(
          JsonDocument.child(section, call.nativeEvent()),
          entry(call, found.isEmpty() ? Node.NULL : Node.texts(found)));
    }
    if (versioned && !document.get(TOP).has(VERSION)) {
      document.ensure(TOP, VERSION, Node.of(1));
    }
  }

  private Node entry(Call call, Node found) {
    Node hook = Node.mapping().with("type", "command");
    hook =
        shape == Target.Shape.COPILOT
            ? hook.with("bash", call.shellLine())
                .with("powershell", call.powerShellLine())
                .with("timeoutSec", call.timeout())
            : hook.with("command", call.shellLine()).with("timeout", call.timeout());
    // Cursor's matcher is a regular expression, which a lone star is not.
    if (shape == Target.Shape.CURSOR && !call.matchesAll()) {
      hook = hook.with("matcher", call.handler().matcher());
    }
    hook = hook.with(MARKER, true);
    hook = found.isNull() ? hook : hook.with(FOUND, found);
    return versioned
        ? hook
        : Node.mapping()
            .with("matcher", call.handler().matcher())
            .with(HOOKS, Node.list(List.of(hook)));
  }

  private static boolean isMarked(Node entry) {
    return entry.get(MARKER).boolOr(false);
  }
}
