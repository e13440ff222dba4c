package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Ids;
import dev.specify.specs.Line;
import dev.specify.specs.Task;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a link can point at in a feature or note: ids and headings.
 *
 * @param keys one a line; a set of them for each of thousands of features would fill the heap
 * @param complete false if a file could not be read, so that nothing is known to be absent
 */
record Anchors(String keys, boolean complete) {
  private static final Pattern LEADING_ID =
      Pattern.compile(
          "[\\s#>|*_~`+\\[-]{0,40}+(?:[ xX]?] [*\\[]{0,3}+|\\d{1,3}\\. [*]{0,2}+)?([A-Z][A-Za-z0-9-]{0,40}+(?:\\.\\d{1,4}){0,4})");
  private static final Pattern NUMBERING = Pattern.compile("^[\\dIVX.]{1,12}[.)] ");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}.]|\\.(?!\\d)");

  static Anchors of(Feature.Place place) {
    if (Files.isDirectory(place.folder())) {
      Feature feature = FeatureReader.read(place);
      Stream<String> ids =
          Stream.concat(
              feature.spec().textByKey().keySet().stream(), feature.tasks().stream().map(Task::id));
      return of(
          Stream.concat(ids, feature.documents().values().stream().flatMap(Anchors::namesIn)),
          feature.problems().isEmpty());
    }
    List<Feature.Problem> problems = new ArrayList<>();
    Optional<Document> note = FeatureReader.document(place.folder(), place.path(), problems::add);
    return of(note.stream().flatMap(Anchors::namesIn), problems.isEmpty());
  }

  static Anchors of(Document document) {
    return of(namesIn(document), true);
  }

  private static Anchors of(Stream<String> names, boolean complete) {
    return new Anchors(
        names.map(Anchors::key).distinct().collect(Collectors.joining("\n", "\n", "\n")), complete);
  }

  boolean lacks(String anchor) {
    return complete && !keys.contains("\n" + key(anchor) + "\n");
  }

  /** Any id that starts a line counts: people define ids in more ways than the reader knows. */
  private static Stream<String> namesIn(Document document) {
    List<String> names = new ArrayList<>();
    for (Line line : document.lines()) {
      Matcher id = LEADING_ID.matcher(line.text());
      if (id.lookingAt()
          && (line.level() > 0
              || id.group(1).chars().anyMatch(c -> c == '-' || Character.isDigit(c)))) {
        names.add(id.group(1));
      }
      if (line.level() > 0) {
        names.add(line.title());
        names.add(NUMBERING.matcher(line.title()).replaceFirst("").split("[*(（:：]", 2)[0]);
      }
    }
    return names.stream();
  }

  private static String key(String name) {
    return Ids.key(PUNCTUATION.matcher(name).replaceAll(""));
  }
}
