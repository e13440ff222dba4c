package dev.specify.catalog;

import dev.specify.http.Downloader;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The catalogs in use for one kind. For an id in several, the highest catalog counts. */
public final class Catalogs {
  /**
   * @param total how many match, of which {@code entries} are the best
   */
  public record Results(List<CatalogEntry> entries, int total) {}

  private record Hit(CatalogSource source, Snapshot snapshot, IndexLine line, int relevance)
      implements Comparable<Hit> {
    @Override
    public int compareTo(Hit other) {
      return relevance != other.relevance
          ? other.relevance - relevance
          : line.id().compareTo(other.line.id());
    }

    CatalogEntry entry() {
      return CatalogEntry.read(source, line.id(), snapshot.entry(line));
    }
  }

  private final CatalogKind kind;
  private final List<CatalogSource> sources;
  private final CatalogFetcher fetcher;
  private final Consumer<String> warnings;
  private final Map<String, CatalogFetcher.Fetched> fetched = new HashMap<>();

  public Catalogs(
      CatalogKind kind,
      Environment environment,
      Optional<Path> project,
      Downloader downloader,
      Consumer<String> warnings) {
    this(
        kind,
        CatalogConfig.stack(kind, environment, project),
        source -> source.scope() == CatalogSource.Scope.BUNDLED ? kind.bundled() : Optional.empty(),
        environment,
        downloader,
        warnings);
  }

  /**
   * @param sources highest first
   * @param shipped the content of a source that comes with the program; nothing for any other
   */
  public Catalogs(
      CatalogKind kind,
      List<CatalogSource> sources,
      Function<CatalogSource, Optional<Blob>> shipped,
      Environment environment,
      Downloader downloader,
      Consumer<String> warnings) {
    this.kind = kind;
    this.sources = sources;
    this.fetcher = new CatalogFetcher(kind, shipped, environment, downloader);
    this.warnings = warnings;
  }

  public List<CatalogEntry> all() {
    return search(new Query("", "", "", false), Integer.MAX_VALUE).entries();
  }

  public List<CatalogSource> sources() {
    return sources;
  }

  public CatalogSource named(String name) {
    List<String> names = sources.stream().map(CatalogSource::name).toList();
    if (!names.contains(name)) {
      throw new UserError(
          "no catalog in use is named `" + name + "`", "choose from " + String.join(", ", names));
    }
    return sources.get(names.indexOf(name));
  }

  /** A catalog that cannot be read is passed over with a warning, unless nothing else is found. */
  public Results search(Query query, int limit) {
    List<String> words =
        Stream.of(IndexLine.fold(query.text()).split(" ")).filter(word -> !word.isEmpty()).toList();
    String tag = query.tag().isBlank() ? "" : "," + IndexLine.fold(query.tag()) + ",";
    String author = IndexLine.fold(query.author());
    String longest =
        Stream.concat(words.stream(), Stream.of(tag, author))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    List<CatalogFetcher.Fetched> catalogs = fetch(sources);
    List<Hit> hits = new ArrayList<>();
    Set<String> shadowed = new HashSet<>();
    for (int i = 0; i < catalogs.size(); i++) {
      Snapshot snapshot = catalogs.get(i).snapshot();
      if (snapshot == null) {
        continue;
      }
      for (IndexLine line : snapshot.linesWith(longest)) {
        boolean passes =
            line.tags().contains(tag)
                && (author.isEmpty() || line.author().equals(author))
                && (line.verified() || !query.onlyVerified());
        int relevance = passes && !shadowed.contains(line.id()) ? relevance(line, words) : 0;
        if (relevance > 0) {
          hits.add(new Hit(sources.get(i), snapshot, line, relevance));
        }
      }
      shadowed.addAll(i + 1 < catalogs.size() ? snapshot.ids() : List.of());
    }
    catalogs.forEach(catalog -> reportIfMissing(catalog, hits.isEmpty()));
    Collections.sort(hits);
    return new Results(hits.stream().limit(limit).map(Hit::entry).toList(), hits.size());
  }

  /**
   * The entry with this id, or else this display name. A configured catalog that cannot be read is
   * an error: going on to a lower one could bring a stranger's package of the same name.
   */
  public Optional<CatalogEntry> find(String idOrName, List<CatalogSource> among) {
    String folded = IndexLine.fold(idOrName);
    List<Hit> named = new ArrayList<>();
    for (CatalogFetcher.Fetched catalog : fetch(among)) {
      reportIfMissing(catalog, true);
      Snapshot snapshot = catalog.snapshot();
      if (snapshot == null || folded.isEmpty()) {
        continue;
      }
      Optional<IndexLine> line = snapshot.find(folded);
      if (line.isPresent()) {
        return Optional.of(new Hit(catalog.source(), snapshot, line.get(), 1).entry());
      }
      snapshot.linesWith(folded).stream()
          .filter(it -> it.name().equals(folded))
          .forEach(it -> named.add(new Hit(catalog.source(), snapshot, it, 1)));
    }
    List<String> ids = named.stream().map(hit -> hit.line().id()).distinct().toList();
    if (ids.size() > 1) {
      throw new UserError(
          "several " + kind.plural() + " are called `" + idOrName + "`",
          "use an id: " + String.join(", ", ids));
    }
    return ids.stream().findFirst().flatMap(id -> find(id, among));
  }

  /** The entry with exactly this id. Catalogs below the first that has it are not fetched. */
  public Optional<CatalogEntry> findById(String id) {
    for (CatalogSource source : sources) {
      CatalogFetcher.Fetched catalog = fetch(List.of(source)).get(0);
      reportIfMissing(catalog, true);
      Snapshot snapshot = catalog.snapshot();
      Optional<CatalogEntry> entry =
          snapshot == null
              ? Optional.empty()
              : snapshot.find(id).map(line -> new Hit(source, snapshot, line, 1).entry());
      if (entry.isPresent()) {
        return entry;
      }
    }
    return Optional.empty();
  }

  /** For when the entry would only be good to know. */
  public Optional<CatalogEntry> findIfReadable(String id, CatalogSource source) {
    return fetch(List.of(source)).get(0).snapshot() == null
        ? Optional.empty()
        : find(id, List.of(source)).filter(entry -> entry.id().equals(id));
  }

  /** An entry as its catalog has it, for the keys that only one kind knows. */
  public Node json(CatalogEntry entry) {
    Snapshot snapshot = Objects.requireNonNull(fetch(List.of(entry.source())).get(0).snapshot());
    return snapshot.entry(snapshot.find(entry.id()).orElseThrow());
  }

  /**
   * Whether every catalog could be read just now, so that what none lists is known not to exist.
   */
  public boolean areCurrent() {
    return fetch(sources).stream().allMatch(catalog -> catalog.failure() == null);
  }

  /** The start of a hint that names a similar id, or the empty string. */
  public String suggest(String typed) {
    List<String> ids = new ArrayList<>();
    fetch(sources).stream()
        .map(CatalogFetcher.Fetched::snapshot)
        .filter(Objects::nonNull)
        .forEach(snapshot -> ids.addAll(snapshot.ids()));
    return OtherKind.hint(typed, kind).orElseGet(() -> Suggestion.among(typed, ids));
  }

  private static int relevance(IndexLine line, List<String> words) {
    int total = 1;
    for (String word : words) {
      int relevance = line.relevance(word);
      if (relevance == 0) {
        return 0;
      }
      total += relevance;
    }
    return words.size() < 2
        ? total
        : total + line.relevance(String.join(" ", words)) + line.relevance(String.join("-", words));
  }

  /** Side by side, and each only once. */
  private List<CatalogFetcher.Fetched> fetch(List<CatalogSource> wanted) {
    Map<String, CompletableFuture<CatalogFetcher.Fetched>> running = new LinkedHashMap<>();
    for (CatalogSource source : wanted) {
      if (!fetched.containsKey(key(source))) {
        running.put(
            key(source),
            CompletableFuture.supplyAsync(
                () -> fetcher.fetch(source), work -> new Thread(work).start()));
      }
    }
    running.forEach((key, result) -> fetched.put(key, reportFlaws(result.join())));
    return wanted.stream().map(source -> Objects.requireNonNull(fetched.get(key(source)))).toList();
  }

  private static String key(CatalogSource source) {
    return source.name() + "\n" + source.url();
  }

  private CatalogFetcher.Fetched reportFlaws(CatalogFetcher.Fetched catalog) {
    Snapshot snapshot = catalog.snapshot();
    UserError failure = catalog.failure();
    String name = "the catalog `" + catalog.source().name() + "`";
    if (snapshot != null && failure != null) {
      warnings.accept(
          "using a copy of "
              + name
              + " that is "
              + describe(catalog.age())
              + " old: "
              + failure.summary());
    }
    if (snapshot != null && !snapshot.skipped().isEmpty()) {
      warnings.accept(
          name
              + " has entries that cannot be used, such as "
              + String.join(", ", snapshot.skipped()));
    }
    return catalog;
  }

  private void reportIfMissing(CatalogFetcher.Fetched catalog, boolean needed) {
    UserError failure = catalog.failure();
    if (catalog.snapshot() != null || failure == null) {
      return;
    }
    String problem = "cannot read the catalog `" + catalog.source().name() + "`";
    if (needed && catalog.source().scope().isConfigured()) {
      throw new UserError(problem, failure.summary(), failure.hint().orElse(null), failure);
    }
    warnings.accept(problem + ": " + failure.summary());
  }

  private static String describe(Duration age) {
    if (age.toMinutes() < 2) {
      return age.toSeconds() + " seconds";
    }
    if (age.toHours() < 2) {
      return age.toMinutes() + " minutes";
    }
    return age.toDays() < 2 ? age.toHours() + " hours" : age.toDays() + " days";
  }
}
