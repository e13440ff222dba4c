package dev.specify.project;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.Timestamps;
import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A package in a project's registry.
 *
 * @param entry its entry there, with any keys that other tools have added
 * @param contents null if its folder is missing or its manifest is no longer valid
 * @param problem why {@code contents} is null; otherwise empty
 * @param pin null if another tool installed it
 */
public record Installed(
    PackageKind kind,
    String id,
    Node entry,
    FileTree files,
    @Nullable Contents contents,
    String problem,
    @Nullable Pin pin) {

  public static final int DEFAULT_PRIORITY = 10;

  /** The order of the stack: the first one wins. */
  public static final Comparator<Installed> BY_PRIORITY =
      Comparator.comparingInt(Installed::priority).thenComparing(Installed::id);

  static Installed read(
      PackageKind kind, String id, Node entry, FileTree files, @Nullable Pin pin) {
    if (files.find(kind.manifestName()).isEmpty()) {
      String remedy =
          pin == null || !pin.hasKnownOrigin() ? "" : "; `specify sync --frozen` restores it";
      return new Installed(
          kind, id, entry, files, null, "its " + kind.manifestName() + " is missing" + remedy, pin);
    }
    try {
      Contents contents = Contents.read(kind, files, kind.folder() + "/" + id);
      String declared = contents.manifest().id();
      return declared.equals(id)
          ? new Installed(kind, id, entry, files, contents, "", pin)
          : new Installed(kind, id, entry, files, null, "its manifest has the id " + declared, pin);
    } catch (UserError broken) {
      return new Installed(kind, id, entry, files, null, Text.oneLine(broken.summary()), pin);
    }
  }

  /**
   * @param previous the entry of the version that this one replaces, or a null node
   */
  public static Installed of(Contents contents, @Nullable Pin pin, Node previous) {
    Manifest manifest = contents.manifest();
    String version = manifest.version().toString();
    Node fresh =
        Node.mapping()
            .with("version", version)
            .with("source", "local")
            .with("manifest_hash", "sha256:" + contents.manifestFile().hash())
            .with("enabled", previous.get("enabled").boolOr(true))
            .with("priority", priorityOf(previous))
            .with("registered_commands", Node.mapping())
            .with("registered_skills", Node.mapping())
            .with("installed_at", previous.get("installed_at").text().orElseGet(Timestamps::now));

    Map<String, Node> entry = new LinkedHashMap<>(fresh.entries());
    previous.entries().forEach(entry::putIfAbsent);
    return new Installed(
        manifest.kind(), manifest.id(), Node.mapping(entry), contents.files(), contents, "", pin);
  }

  public String folder() {
    return kind.folder() + "/" + id;
  }

  /** Like "extension `git`". */
  public String label() {
    return kind.word() + " `" + id + "`";
  }

  public Optional<Manifest> manifest() {
    return Optional.ofNullable(contents).map(Contents::manifest);
  }

  public String name() {
    return manifest().map(Manifest::name).orElse(id);
  }

  public String version() {
    return manifest().map(it -> it.version().toString()).orElse(entry.get("version").textOr("?"));
  }

  public boolean enabled() {
    return entry.get("enabled").boolOr(true);
  }

  /** Whether it takes part in the stack. */
  public boolean isActive() {
    return enabled() && contents != null;
  }

  public int priority() {
    return priorityOf(entry);
  }

  /** The declared resources of a type whose files exist. */
  public List<Resource> present(ResourceType type) {
    return contents == null ? List.of() : contents.present(type);
  }

  /** Whether a path in its folder holds the user's settings. */
  public boolean isConfig(String path) {
    return contents == null ? Manifest.hasConfigName(path) : contents.manifest().isConfig(path);
  }

  /** Whether, config aside, its folder is known to be just as it was installed. */
  public boolean isUntouched() {
    return pin != null && contents != null && contents.hash().equals(pin.hash());
  }

  /** Whether a file in its folder came with it, and is still as it came. */
  public boolean isOriginal(String path, Blob content) {
    return pin != null && pin.hasKnownOrigin() && pin.records(path, content);
  }

  /** Whether a file in its folder is known not to have come with it. */
  public boolean isAddition(String path) {
    return pin != null && pin.hasKnownOrigin() && !pin.files().containsKey(path);
  }

  public Installed withEnabled(boolean enabled) {
    return with(entry.with("enabled", enabled));
  }

  public Installed withPriority(int priority) {
    return with(entry.with("priority", priority));
  }

  public Installed withFiles(FileTree changed) {
    Contents moved = contents == null ? null : new Contents(contents.manifest(), changed);
    return new Installed(kind, id, entry, changed, moved, problem, pin);
  }

  /** Records which files each agent has for it; Spec Kit goes by this when it removes a package. */
  public Installed withRegistered(
      Map<String, List<String>> commands, Map<String, List<String>> skills) {
    Node skillNames =
        kind == PackageKind.PRESET
            ? byAgent(skills)
            : Node.texts(skills.values().stream().flatMap(List::stream).distinct().toList());
    return with(
        entry.with("registered_commands", byAgent(commands)).with("registered_skills", skillNames));
  }

  private Installed with(Node changed) {
    return new Installed(kind, id, changed, files, contents, problem, pin);
  }

  private static Node byAgent(Map<String, List<String>> names) {
    Map<String, Node> entries = new TreeMap<>();
    names.forEach((agent, list) -> entries.put(agent, Node.texts(list)));
    return Node.mapping(entries);
  }

  private static int priorityOf(Node entry) {
    int priority = entry.get("priority").integerOr(DEFAULT_PRIORITY);
    return priority < 1 ? DEFAULT_PRIORITY : priority;
  }
}
