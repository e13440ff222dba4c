package dev.specify.project;

import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.packages.Hook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** `.specify/extensions.yml`, which users may edit and Spec Kit's prompts read. */
public final class HookFile {
  public static final String FILE = ".specify/extensions.yml";

  /** Marks a hook that was off already when its extension was disabled, so that it stays off. */
  private static final String STAYS_DISABLED = "stays_disabled";

  private final Node document;

  private HookFile(Node document) {
    this.document = document;
  }

  static HookFile read(Node document) {
    Node events = document.get("hooks");
    if (!events.isMapping() && !events.oneOrMany().isEmpty()) {
      throw StateFiles.damaged(FILE, "line " + events.line() + ": `hooks` is not a mapping");
    }
    for (Node entries : events.entries().values()) {
      for (Node entry : entries.oneOrMany()) {
        if (entry.get("command").textOr("").isBlank()) {
          throw StateFiles.damaged(FILE, "line " + entry.line() + ": the hook has no `command`");
        }
      }
    }
    return new HookFile(document);
  }

  Node toNode() {
    return document;
  }

  /** In the order in which they run, which never depends on the order of installation. */
  public List<Hook> all() {
    List<Hook> hooks = new ArrayList<>();
    events().forEach((event, entries) -> entries.forEach(entry -> hooks.add(hook(event, entry))));
    hooks.sort(
        Comparator.comparing(Hook::event)
            .thenComparingInt(Hook::priority)
            .thenComparing(Hook::extension));
    return hooks;
  }

  /** Whether the file has taken note of an extension. */
  public boolean lists(String extension) {
    return installed().contains(extension);
  }

  /**
   * Goes from the hooks of one version of an extension to those of another. What the user has
   * changed, added or deleted stays so.
   */
  public HookFile install(String extension, List<Hook> earlier, List<Hook> hooks, boolean enabled) {
    Map<String, List<Node>> events =
        (enabled ? this : withExtensionEnabled(extension, true)).events();
    events.forEach(
        (event, entries) ->
            entries.removeIf(
                entry -> has(earlier, hook(event, entry)) && !has(hooks, hook(event, entry))));
    for (Hook hook : hooks) {
      List<Node> entries = events.computeIfAbsent(hook.event(), event -> new ArrayList<>());
      Node base =
          earlier.stream()
              .filter(hook::isSameAs)
              .findFirst()
              .map(HookFile::toEntry)
              .orElse(Node.NULL);
      boolean present =
          entries.stream().anyMatch(entry -> hook(hook.event(), entry).isSameAs(hook));
      entries.replaceAll(
          entry ->
              hook(hook.event(), entry).isSameAs(hook)
                  ? carryOver(entry, base, toEntry(hook))
                      .with("enabled", isOn(entry) || turnsOn(base, hook))
                  : entry);
      if (!present && (base.isNull() || !lists(extension))) {
        entries.add(toEntry(hook));
      }
    }
    SortedSet<String> installed = installed();
    installed.add(extension);
    HookFile changed = with(installed, events);
    return enabled ? changed : changed.withExtensionEnabled(extension, false);
  }

  public HookFile remove(String extension) {
    Map<String, List<Node>> events = events();
    events.values().forEach(entries -> entries.removeIf(entry -> owner(entry).equals(extension)));
    SortedSet<String> installed = installed();
    installed.remove(extension);
    return with(installed, events);
  }

  /** Follows an extension's change between enabled and disabled. */
  public HookFile withExtensionEnabled(String extension, boolean enabled) {
    return change(
        hook -> hook.extension().equals(extension), enabled ? HookFile::resume : HookFile::suspend);
  }

  /**
   * Records the user's choice for one hook.
   *
   * @param extensionEnabled if not, the choice takes effect when the extension is enabled again
   */
  public HookFile withHookEnabled(Hook hook, boolean enabled, boolean extensionEnabled) {
    return change(
        hook::isSameAs,
        entry -> {
          Node chosen = entry.without(STAYS_DISABLED).with("enabled", enabled);
          return extensionEnabled ? chosen : suspend(chosen);
        });
  }

  private HookFile change(Predicate<Hook> which, UnaryOperator<Node> how) {
    Map<String, List<Node>> events = events();
    events.forEach(
        (event, entries) ->
            entries.replaceAll(entry -> which.test(hook(event, entry)) ? how.apply(entry) : entry));
    return with(installed(), events);
  }

  /**
   * An update may switch on a hook that shipped switched off. It never switches one off: people
   * rely on those that run.
   */
  private static boolean turnsOn(Node earlier, Hook hook) {
    return !earlier.isNull() && !isOn(earlier) && hook.enabled();
  }

  private static Node suspend(Node entry) {
    return isOn(entry) ? entry.with("enabled", false) : entry.with(STAYS_DISABLED, true);
  }

  private static Node resume(Node entry) {
    return entry.with("enabled", !entry.get(STAYS_DISABLED).boolOr(false)).without(STAYS_DISABLED);
  }

  private HookFile with(SortedSet<String> installed, Map<String, List<Node>> events) {
    Map<String, Node> hooks = new LinkedHashMap<>();
    events.forEach((event, entries) -> hooks.put(event, Node.list(entries)));
    hooks.values().removeIf(entries -> entries.items().isEmpty());
    Node settings = Node.mapping().with("auto_execute_hooks", true);
    return new HookFile(
        document
            .with("installed", Node.texts(installed))
            .with("settings", document.has("settings") ? document.get("settings") : settings)
            .with("hooks", Node.mapping(hooks)));
  }

  private SortedSet<String> installed() {
    SortedSet<String> ids = new TreeSet<>();
    for (Node item : document.get("installed").items()) {
      item.text().or(item.get("id")::text).ifPresent(ids::add);
    }
    return ids;
  }

  private Map<String, List<Node>> events() {
    Map<String, List<Node>> events = new LinkedHashMap<>();
    document
        .get("hooks")
        .entries()
        .forEach((event, entries) -> events.put(event, new ArrayList<>(entries.oneOrMany())));
    return events;
  }

  private static Hook hook(String event, Node entry) {
    return Hook.read(event, owner(entry), entry.get("command").textOr("").strip(), entry);
  }

  private static String owner(Node entry) {
    return entry.get("extension").textOr("");
  }

  private static boolean isOn(Node entry) {
    return entry.get("enabled").boolOr(true);
  }

  private static Node toEntry(Hook hook) {
    return Node.mapping()
        .with("extension", hook.extension())
        .with("command", hook.command())
        .with("enabled", hook.enabled())
        .with("optional", hook.optional())
        .with("priority", hook.priority())
        .with("prompt", hook.prompt())
        .with("description", hook.description())
        .with("condition", hook.condition().isEmpty() ? null : hook.condition());
  }

  private static boolean has(List<Hook> hooks, Hook hook) {
    return hooks.stream().anyMatch(hook::isSameAs);
  }

  /** The new entry, with each value that the user had changed from the old one's. */
  private static Node carryOver(Node users, Node old, Node fresh) {
    Map<String, Node> changed = new LinkedHashMap<>(users.entries());
    changed.entrySet().removeIf(entry -> entry.getValue().equals(old.get(entry.getKey())));
    return Node.mapping(changed).over(fresh);
  }
}
