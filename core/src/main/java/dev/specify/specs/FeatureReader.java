package dev.specify.specs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a feature's folder. A file that cannot be read is a problem to report, never a failure. */
public final class FeatureReader {
  private static final long MAX_BYTES = 8 << 20;

  private final Feature.Place place;
  private final List<Feature.Problem> problems = new ArrayList<>();

  private FeatureReader(Feature.Place place) {
    this.place = place;
  }

  public static Feature read(Feature.Place place) {
    return new FeatureReader(place).read();
  }

  /** Any Markdown file. Bytes of no known encoding are reported, and the rest is still read. */
  public static Optional<Document> document(
      Path file, String path, Consumer<Feature.Problem> problems) {
    try {
      Blob blob = blob(file, path);
      try {
        return Optional.of(Document.parse(file, path, blob.text()));
      } catch (UserError undecodable) {
        String lossy = new String(blob.bytes(), UTF_8);
        problems.accept(problem(path, undecodable));
        return Optional.of(Document.parse(file, path, Blob.of(lossy).text()));
      }
    } catch (UserError unreadable) {
      problems.accept(problem(path, unreadable));
      return Optional.empty();
    }
  }

  /** The sorted names in a folder; none if it cannot be listed. */
  public static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }

  private Feature read() {
    Map<String, Document> documents = new LinkedHashMap<>();
    Map<String, Evidence> evidence = new HashMap<>();
    List<Feature.Verdict> verdicts = new ArrayList<>();
    Feature.Count checklist = new Feature.Count(0, 0);
    for (String name : names(place.folder())) {
      String known = name.toLowerCase(Locale.ROOT);
      switch (known) {
        case Feature.SPEC, Feature.PLAN, Feature.TASKS ->
            document(name).ifPresent(it -> documents.put(known, it));
        case "checklists" -> checklist = countBoxes(name);
        case Evidence.FOLDER -> readEvidence(name, evidence);
        case "contracts" -> {}
        default -> latestVerdict(name).ifPresent(verdicts::add);
      }
    }
    Document tasks = documents.get(Feature.TASKS);
    return new Feature(
        place,
        documents,
        Feature.documentIn(documents, Feature.SPEC).map(SpecReader::read).orElse(Spec.NONE),
        tasks == null ? List.of() : TaskReader.read(tasks),
        checklist,
        evidence,
        verdicts,
        problems);
  }

  private Feature.Count countBoxes(String folder) {
    int total = 0;
    int done = 0;
    for (String name : filesIn(folder, ".md")) {
      for (Line line : document(folder + "/" + name).map(Document::lines).orElse(List.of())) {
        int column = TaskReader.markColumn(line);
        total += column < 0 ? 0 : 1;
        done += column >= 0 && Task.State.of(line.text().charAt(column)) == Task.State.DONE ? 1 : 0;
      }
    }
    return new Feature.Count(total, done);
  }

  private void readEvidence(String folder, Map<String, Evidence> evidence) {
    for (String name : filesIn(folder, ".json")) {
      String path = place.path() + "/" + folder + "/" + name;
      try {
        // People keep other things in a folder of this name.
        if (name.matches("T?-?\\d[\\w.]{0,30}")) {
          evidence.put(
              name, Evidence.read(blob(place.folder().resolve(folder).resolve(name), path)));
        }
      } catch (UserError unreadable) {
        problems.add(problem(path, unreadable));
      }
    }
  }

  /** Reports are named `<name>-<timestamp>.md`, so the last by name is the latest. */
  private Optional<Feature.Verdict> latestVerdict(String folder) {
    List<String> reports = folder.contains(".") ? List.of() : filesIn(folder, ".md");
    for (int i = reports.size() - 1; i >= 0; i--) {
      Optional<Document> report =
          reports.get(i).matches(".*\\d.*")
              ? document(folder + "/" + reports.get(i))
              : Optional.empty();
      Optional<String> verdict = report.flatMap(it -> it.field("verdict"));
      if (verdict.isPresent()) {
        return Optional.of(new Feature.Verdict(folder, verdict.get(), report.orElseThrow().path()));
      }
    }
    return Optional.empty();
  }

  private List<String> filesIn(String folder, String suffix) {
    return names(place.folder().resolve(folder)).stream()
        .filter(name -> name.endsWith(suffix))
        .toList();
  }

  private Optional<Document> document(String name) {
    return document(place.folder().resolve(name), place.path() + "/" + name, problems::add);
  }

  private static Blob blob(Path file, String path) {
    if (!file.toFile().isFile() || file.toFile().length() > MAX_BYTES) {
      throw new UserError("it is not a file of at most 8 MiB", "replace it, or split it");
    }
    if (Files.isSymbolicLink(file)) {
      requireInside(file);
    }
    return Blob.of(file, path);
  }

  /** A cloned link must not bring a private file into a board, a search or an agent's prompt. */
  private static void requireInside(Path link) {
    Path top = link;
    while (top != null
        && !Files.exists(top.resolve(".specify"))
        && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    Workspace project = new Workspace(top == null ? link.resolveSibling("..") : top);
    if (!project.contains(link)) {
      throw new UserError(
          "it is a link that leads out of the project", "replace it with a real file");
    }
  }

  private static Feature.Problem problem(String path, UserError failure) {
    return new Feature.Problem(
        path, failure.reason().orElse(failure.problem()), failure.hint().orElse("mend the file"));
  }
}
