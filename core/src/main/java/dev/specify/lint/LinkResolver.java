package dev.specify.lint;

import dev.specify.io.SafePath;
import dev.specify.specs.Feature;
import dev.specify.specs.Library;
import dev.specify.specs.Link;
import dev.specify.specs.Notes;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds where links lead. A note is a place too, whose "folder" is its file. Threads may share one.
 */
final class LinkResolver {

  private static final Pattern NUMBERED =
      Pattern.compile("0\\d{2,}|(?:\\d{3,}|\\d{8}-\\d{6})-\\p{L}.*");

  private final Library library;
  private final Roots roots = new Roots();
  private final Map<String, List<Feature.Place>> matches = new ConcurrentHashMap<>();
  private final Map<Path, List<Feature.Place>> notesByRoot = new ConcurrentHashMap<>();
  private final Map<Path, Library> projectLibraries = new ConcurrentHashMap<>();

  LinkResolver(Library library) {
    this.library = library;
  }

  /** Whether a name is shaped like that of a feature, and so like nothing else. */
  static boolean isNumbered(String target) {
    return NUMBERED.matcher(target).matches();
  }

  /** The notes that a feature's links can reach. */
  List<Feature.Place> notesOf(Feature.Place place) {
    return notesByRoot.computeIfAbsent(
        rootOf(place),
        root -> Notes.in(root).paths().stream().map(root::resolve).map(library::placeOf).toList());
  }

  /** Everything that it could mean. A whole name beats a number or a prefix. */
  List<Feature.Place> resolve(Link link, Feature.Place from) {
    String target = link.target();
    if (target.isEmpty()) {
      return List.of(from);
    }
    List<Feature.Place> features = matches.computeIfAbsent(target, library::matching);
    if (features.stream().anyMatch(it -> it.id().equals(target))) {
      return features;
    }
    String file = target.endsWith(".md") ? target : target + ".md";

    List<Feature.Place> notes = notesOf(from).stream().filter(it -> link.names(it.path())).toList();
    List<Feature.Place> documents = notes.isEmpty() ? beside(from, file) : notes;
    // Neither `[[bin]]` nor the footnote `[[1]]` is short for a feature.
    boolean mayBeShort =
        isNumbered(target)
            || target.contains("/")
            || !(link.anchor() + link.type()).isEmpty()
            || target.matches("\\d{3,}");
    if (!documents.isEmpty() || !mayBeShort) {
      return documents;
    }
    // The library may be only a part of the project, such as its archive.
    return features.isEmpty()
        ? projectLibraries
            .computeIfAbsent(
                rootOf(from), root -> new Library(root.resolve("specs"), library.base()))
            .matching(target)
        : features;
  }

  /** A wiki also links to files, as in `[[research]]` and `[[002-export/plan]]`. */
  private List<Feature.Place> beside(Feature.Place from, String file) {
    return Stream.of(from.folder(), from.folder().getParent())
        .filter(
            folder ->
                folder != null && SafePath.isSafe(file) && new File(folder.toFile(), file).isFile())
        .limit(1)
        .map(folder -> library.placeOf(folder.resolve(file)))
        .toList();
  }

  private Path rootOf(Feature.Place place) {
    return roots.of(place).map(Roots.Root::folder).orElse(library.base());
  }
}
