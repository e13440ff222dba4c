package dev.specify.bundle;

import dev.specify.io.Change;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The bundles of a project, and which components each has brought. */
public record BundleRecords(List<InstalledBundle> bundles) {
  public static final String FILE = ".specify/bundle-records.json";

  public static BundleRecords read(StateFiles state) {
    return of(state.read(FILE));
  }

  /** From the file's content; a null node if there is no file. */
  public static BundleRecords of(Node stored) {
    if (stored.isNull()) {
      return new BundleRecords(List.of());
    }
    int major = Node.of(stored.get("schema_version").textOr("").split("\\.", -1)[0]).integerOr(0);
    if (major > 1) {
      throw StateFiles.tooNew(FILE);
    }
    if (major < 1 || !stored.get("bundles").isList()) {
      throw StateFiles.damaged(FILE, "it needs a `schema_version` and a list of `bundles`");
    }
    return new BundleRecords(
        stored.get("bundles").items().stream().map(InstalledBundle::read).toList());
  }

  /** The write that stores these records, unless they are stored already. */
  public Optional<Change> save(StateFiles state) {
    Node stored = state.read(FILE);
    Node list = toNode();
    return list.items().equals(stored.get("bundles").items())
        ? Optional.empty()
        : state.save(
            FILE,
            stored
                .with("schema_version", stored.get("schema_version").textOr("1.0"))
                .with("updated_at", now())
                .with("bundles", list));
  }

  public Node toNode() {
    return Node.list(bundles.stream().map(InstalledBundle::toNode).toList());
  }

  public Optional<InstalledBundle> find(String id) {
    return bundles.stream().filter(it -> it.id().equals(id)).findFirst();
  }

  public InstalledBundle require(String id) {
    List<String> ids = bundles.stream().map(InstalledBundle::id).toList();
    return find(id)
        .orElseThrow(
            () ->
                new UserError(
                    "the bundle `" + id + "` is not installed",
                    ids.isEmpty()
                        ? "none is; `specify bundle search` shows what can be installed"
                        : Suggestion.among(id, ids) + "choose from " + String.join(", ", ids)));
  }

  public List<InstalledBundle> listing(Component component) {
    return bundles.stream().filter(it -> it.lists(component)).toList();
  }

  /**
   * The records once these bundles are installed. They are taken together, so that two bundles can
   * move a component that they share to a new version.
   *
   * @param isInstalled whether the project has a component now, at any version
   */
  public BundleRecords with(List<Bundle> incoming, Predicate<Component> isInstalled) {
    Map<String, InstalledBundle> all = new LinkedHashMap<>();
    bundles.forEach(it -> all.put(it.id(), it));
    Predicate<Component> usersOwn =
        it -> isInstalled.test(it) && contributed().noneMatch(it::isSameAs);
    for (Bundle bundle : incoming) {
      all.put(
          bundle.id(),
          new InstalledBundle(
              bundle.id(),
              bundle.version(),
              bundle.components().stream().filter(usersOwn.negate()).toList(),
              bundle.components().stream().filter(usersOwn).toList(),
              find(bundle.id()).map(InstalledBundle::stored).orElse(Node.mapping())));
    }
    BundleRecords changed = new BundleRecords(List.copyOf(all.values()));
    incoming.forEach(changed::requireNoContradiction);
    return changed;
  }

  public BundleRecords without(String id) {
    return new BundleRecords(bundles.stream().filter(it -> !it.id().equals(id)).toList());
  }

  /** The records with a component still pinned, but no longer any bundle's to remove. */
  public BundleRecords releasing(Component component) {
    return new BundleRecords(bundles.stream().map(it -> it.releasing(component)).toList());
  }

  /** What came with a bundle and is needed by none in the later records, last installed first. */
  public List<Component> droppedIn(BundleRecords later) {
    Map<String, Component> dropped = new LinkedHashMap<>();
    contributed()
        .filter(it -> later.listing(it).isEmpty())
        .forEach(it -> dropped.put(it.label(), it));
    return dropped.values().stream()
        .sorted(Comparator.comparing(Component::kind).reversed())
        .toList();
  }

  /** Whether a component came with a bundle, and no bundle has asked for this priority so far. */
  public boolean hasOtherPriorityFor(Component component) {
    List<Component> recorded = contributed().filter(component::isSameAs).toList();
    return !recorded.isEmpty()
        && recorded.stream().noneMatch(it -> Objects.equals(it.priority(), component.priority()));
  }

  /** To the second, as Spec Kit writes it in this file. */
  static String now() {
    return Instant.ofEpochSecond(Instant.now().getEpochSecond()).toString();
  }

  private Stream<Component> contributed() {
    return bundles.stream().flatMap(it -> it.contributed().stream());
  }

  private void requireNoContradiction(Bundle bundle) {
    for (InstalledBundle other : bundles) {
      for (Component theirs : other.components()) {
        Optional<Component> ours =
            bundle.components().stream().filter(theirs::contradicts).findFirst();
        if (ours.isPresent()) {
          throw new UserError(
              "the bundles `"
                  + bundle.id()
                  + "` and `"
                  + other.id()
                  + "` need different versions of the "
                  + theirs.label(),
              "`"
                  + bundle.id()
                  + "` pins "
                  + ours.get().version()
                  + ", and `"
                  + other.id()
                  + "` pins "
                  + theirs.version(),
              "move both at once with `specify bundle update --all`, or first run `specify bundle remove "
                  + other.id()
                  + "`");
        }
      }
    }
  }
}
