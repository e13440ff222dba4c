package dev.specify.doctor;

import dev.specify.io.Backups;
import dev.specify.io.Blob;
import dev.specify.io.Care;
import dev.specify.io.Change;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.ops.ProjectAccess;
import dev.specify.project.Project;
import dev.specify.render.Output;
import dev.specify.render.Renderer;
import dev.specify.sync.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Checks the ledgers, and then the generated files as closely as the project's state allows. */
final class GeneratedCheck {
  private final Workspace workspace;
  private final Chart chart;
  private final StateCheck.Result state;
  private final Backups backups;
  private final List<LedgerFile> ledgers = new ArrayList<>();
  private Optional<Output> output = Optional.empty();
  private boolean ledgersSound = true;

  GeneratedCheck(Workspace workspace, Chart chart, StateCheck.Result state) {
    this.workspace = workspace;
    this.chart = chart;
    this.state = state;
    this.backups = new Backups(workspace);
  }

  void run(boolean adopted, boolean interrupted) {
    if (adopted) {
      chart.attempt(
          ".specify",
          () ->
              output = state.project().map(it -> Renderer.render(it, workspace::canonicalFolder)));
    }
    Set<String> owners = new TreeSet<>(state.project().map(Renderer::ownersOf).orElse(Set.of()));
    chart.attempt(
        LedgerFile.FOLDER,
        () ->
            workspace.tree().folder(LedgerFile.FOLDER).names().stream()
                .filter(name -> name.endsWith(LedgerFile.SUFFIX))
                .forEach(
                    name ->
                        owners.add(name.substring(0, name.length() - LedgerFile.SUFFIX.length()))));
    owners.forEach(owner -> chart.attempt(Ledger.file(owner), () -> readLedger(owner, adopted)));
    // Halfway through a change, files and ledgers are bound to disagree.
    if (!adopted || interrupted) {
      return;
    }
    Set<String> kept = reportKept();
    Optional<Project> project = state.project();
    if (state.complete()
        && state.registriesSound()
        && project.isPresent()
        && output.isPresent()
        && ledgersSound) {
      chart.attempt(
          ".specify",
          () ->
              new DriftCheck(
                      workspace,
                      chart,
                      ProjectAccess.planSync(workspace),
                      PackageCheck.hasGaps(project.get()))
                  .run(kept));
    } else {
      for (LedgerFile ledger : ledgers) {
        ledger.paths().stream()
            .filter(path -> !kept.contains(path))
            .forEach(path -> compare(ledger, path));
      }
    }
  }

  private void readLedger(String owner, boolean adopted) {
    try {
      Optional<LedgerFile> ledger = LedgerFile.read(workspace, owner);
      if (adopted) {
        // A sync is stricter about paths than a mere reader, and has the last word.
        new Ledger(workspace, Set.of(owner));
      }
      ledger.ifPresent(ledgers::add);
    } catch (UserError damaged) {
      reportDamaged(owner, damaged);
    }
  }

  private void reportDamaged(String owner, UserError damaged) {
    String file = Ledger.file(owner);
    Finding finding = StateCheck.describe(workspace, Code.LEDGER_DAMAGED, file, damaged);
    Optional<Output> source = output.filter(it -> it.owners().contains(owner));
    ledgersSound &= source.isEmpty();
    // A ledger in the home folder also lists other projects' files, which we cannot know.
    if (source.isEmpty() || !state.complete() || owner.startsWith(Workspace.HOME)) {
      chart.add(finding);
      return;
    }
    Blob content = workspace.find(file).orElseThrow(() -> damaged);
    Blob copy = Blob.of(content.bytes(), file, false);
    chart.add(
        finding.code() == Code.STATE_CONFLICTED
            ? finding.withRemedy(finding.remedy(), true)
            : finding.asFixable());
    chart.backUp(file, backups.pathFor(file), copy);
    chart.repair(LedgerFile.rebuilt(owner, source.get()).write());
  }

  private Set<String> reportKept() {
    Set<String> kept = new TreeSet<>();
    for (LedgerFile ledger : ledgers) {
      for (String path : ledger.keptFiles()) {
        LedgerFile.State now = ledger.state(workspace, path);
        if (now != LedgerFile.State.MISSING && now != LedgerFile.State.INVALID && kept.add(path)) {
          chart.add(
              Finding.warning(
                  Code.FILE_KEPT,
                  path,
                  "it was edited under Spec Kit, and is left as it is",
                  DriftCheck.OVERRIDE));
        }
      }
    }
    return kept;
  }

  /** Where no sync can be planned, the ledger is all that there is to go by. */
  private void compare(LedgerFile ledger, String path) {
    Optional<Output.GeneratedFile> wanted = output.map(it -> it.files().get(path));
    LedgerFile.State now = ledger.state(workspace, path);
    if (now == LedgerFile.State.MISSING) {
      // The render lacks what the damaged files would have added; the hash shows if that matters.
      Optional<Blob> same =
          wanted.map(Output.GeneratedFile::content).filter(it -> it.hasHash(ledger.hash(path)));
      Finding missing =
          Finding.error(
              Code.FILE_MISSING,
              path,
              DriftCheck.MISSING,
              "mend the other errors, then " + Finding.FIX);
      chart.add(same.isPresent() ? missing.asFixable() : missing);
      same.ifPresent(content -> chart.repair(new Change(path, content)));
    } else if (now == LedgerFile.State.MODIFIED
        && wanted.filter(it -> it.care() != Care.DERIVED).isEmpty()) {
      chart.add(Finding.warning(Code.FILE_EDITED, path, DriftCheck.EDITED, DriftCheck.OVERRIDE));
    }
  }
}
