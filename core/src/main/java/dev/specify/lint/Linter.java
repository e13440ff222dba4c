package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.specs.Link;
import dev.specify.specs.Notes;
import java.util.ArrayList;
import java.util.List;

/** Runs every rule on a feature. Threads may share one. */
public final class Linter {
  private final Library library;
  private final LintSettings settings;
  private final Roots roots = new Roots();

  private final LinkCheck links;

  public Linter(Library library, LintSettings settings) {
    this.settings = settings;
    this.library = library;
    this.links = new LinkCheck(new LinkResolver(library));
  }

  /** By file and line. */
  public List<Diagnostic> check(Feature feature) {
    Findings findings = new Findings(settings, feature.documents().values());
    feature.problems().forEach(findings::add);
    links.check(feature.links(), feature.place(), findings);
    feature.documents().values().forEach(it -> TemplateCheck.check(it, findings));
    feature
        .document(Feature.SPEC)
        .filter(it -> !it.isUnfilled())
        .ifPresent(
            spec -> {
              DuplicateCheck.requirements(feature, spec, findings);
              WordingCheck.check(feature, spec, findings);
            });
    feature
        .document(Feature.PLAN)
        .filter(it -> !it.isUnfilled())
        .ifPresent(plan -> ComponentCheck.check(plan, findings));
    feature
        .document(Feature.TASKS)
        .filter(it -> !it.isUnfilled())
        .ifPresent(
            tasks -> {
              DuplicateCheck.tasks(feature, tasks, findings);
              new DependencyCheck(feature, tasks, findings).check();
              CoverageCheck.check(feature, tasks, findings);
              FileCheck.conflicts(feature, tasks, findings);
              if (findings.wants(Rule.MISSING_FILE)) {
                roots
                    .of(feature.place())
                    .ifPresent(root -> FileCheck.missing(feature, tasks, root, findings));
              }
            });
    return findings.sorted();
  }

  /** The links in the project's notes, which belong to no feature. */
  public List<Diagnostic> checkNotes() {
    Notes notes = Notes.in(library.base());
    Findings leftOut = new Findings(settings, List.of());
    notes.problems().forEach(leftOut::add);
    List<Diagnostic> all = new ArrayList<>(leftOut.sorted());
    for (String path : notes.paths()) {
      Feature.Place note = library.placeOf(library.base().resolve(path));
      List<Feature.Problem> problems = new ArrayList<>();
      List<Document> read =
          FeatureReader.document(note.folder(), note.path(), problems::add).stream().toList();
      Findings findings = new Findings(settings, read);
      problems.forEach(findings::add);
      read.forEach(it -> links.check(Link.in(it), note, findings));
      all.addAll(findings.sorted());
    }
    return all;
  }
}
