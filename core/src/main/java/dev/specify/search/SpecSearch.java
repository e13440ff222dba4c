package dev.specify.search;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.specs.Notes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ranks the sections of specs, plans and the project's memory. */
public final class SpecSearch {

  private static final List<String> SEARCHED = List.of(Feature.SPEC, Feature.PLAN);

  /**
   * @param feature null in the project's memory
   * @param line of the snippet, or of the heading if only that matches
   * @param supersededBy the paths of the notes that replace this one; empty if it is current
   */
  public record Hit(
      @Nullable String feature,
      String path,
      int line,
      String heading,
      String snippet,
      List<String> supersededBy) {}

  private record Address(@Nullable String feature, Path file, String path, int section) {}

  private record Scan(Ranking<Address> ranking, List<Feature.Problem> problems) {}

  private final Query query;
  private final Consumer<Feature.Problem> problems;
  private final Ranking<Address> ranking;
  private Succession succession = new Succession(List.of());

  public SpecSearch(Query query, Consumer<Feature.Problem> problems) {
    this.query = query;
    this.problems = problems;
    this.ranking = new Ranking<>(query);
  }

  public void addFeatures(List<Feature.Place> places) {
    for (Scan scan : Library.map(places, this::scan)) {
      ranking.addAll(scan.ranking());
      scan.problems().forEach(problems);
    }
  }

  public void addMemory(Path project) {
    List<Document> notes = new ArrayList<>();
    Notes memory = Notes.in(project);
    memory.problems().forEach(problems);
    for (String path : memory.paths()) {
      FeatureReader.document(project.resolve(path), path, problems).ifPresent(notes::add);
    }
    notes.forEach(note -> add(note, null, ranking));
    succession = new Succession(notes);
  }

  /** What is superseded comes last, however well it matches. */
  public Results<Hit> best(int limit) {
    return new Results<>(
        ranking.best(ranking.matchCount()).stream()
            .sorted(Comparator.comparing(it -> succession.isSuperseded(it.path())))
            .limit(limit)
            .flatMap(it -> hitAt(it).stream())
            .toList(),
        ranking.matchCount());
  }

  private Scan scan(Feature feature) {
    Ranking<Address> own = new Ranking<>(query);
    // A standalone task list is both the spec and the plan.
    Set<String> seen = new HashSet<>();
    for (String name : SEARCHED) {
      feature
          .document(name)
          .filter(it -> !it.isUnfilled() && seen.add(it.path()))
          .ifPresent(it -> add(it, feature.place().id(), own));
    }
    return new Scan(own, feature.problems().stream().filter(SpecSearch::isInTheWay).toList());
  }

  private static boolean isInTheWay(Feature.Problem problem) {
    String path = problem.path().toLowerCase(Locale.ROOT);
    return SEARCHED.contains(path.substring(path.lastIndexOf('/') + 1));
  }

  private static void add(Document document, @Nullable String feature, Ranking<Address> to) {
    List<Section> sections = Section.in(document);
    for (int i = 0; i < sections.size(); i++) {
      Address address = new Address(feature, document.file(), document.path(), i);
      to.add(address, sections.get(i).heading(), sections.get(i).body());
    }
  }

  /** Reads the file again: a snippet for every match of a common word would not fit in memory. */
  private Optional<Hit> hitAt(Address at) {
    return FeatureReader.document(at.file(), at.path(), reportedAlready -> {})
        .flatMap(document -> Section.in(document).stream().skip(at.section()).findFirst())
        .map(
            section -> {
              Section.Snippet snippet = section.snippet(query);
              return new Hit(
                  at.feature(),
                  at.path(),
                  snippet.line(),
                  section.heading(),
                  snippet.text(),
                  succession.replacementsOf(at.path()));
            });
  }
}
