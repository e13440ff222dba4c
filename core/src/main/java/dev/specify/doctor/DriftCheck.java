package dev.specify.doctor;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.Workspace;
import dev.specify.ops.Outcome;
import dev.specify.render.Output;
import dev.specify.sync.Ledger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reports what a sync would do, and picks the part of it that loses nothing.
 *
 * @param gaps whether a package is broken; a generated file may then be the last copy of its text
 */
record DriftCheck(Workspace workspace, Chart chart, Outcome plan, boolean gaps) {
  static final String MISSING = "this generated file is missing";
  static final String EDITED = "this generated file was edited";
  static final String OVERRIDE =
      "keep your version in .specify/templates/overrides/, then run `specify sync --force`, which saves a copy";
  private static final String PACKAGES_FIRST =
      "restore the broken packages first, or run `specify sync` to go on without them";

  /**
   * @param kept files that are reported already
   */
  void run(Set<String> kept) {
    Set<String> held = new TreeSet<>();
    List<String> stateFiles = new ArrayList<>();
    boolean drifted = false;
    for (Map.Entry<String, Outcome.Effect> entry : plan.files().entrySet()) {
      String path = entry.getKey();
      Outcome.Effect effect = entry.getValue();
      boolean generated = plan.output().files().containsKey(path);
      if (!effect.writes() || (gaps && !(generated && effect == Outcome.Effect.CREATE))) {
        held.add(path);
      }
      if (!generated && effect.writes() && effect != Outcome.Effect.DELETE) {
        stateFiles.add(path);
      } else if (!kept.contains(path)) {
        drifted |= effect != Outcome.Effect.KEEP;
        report(path, effect);
      }
    }
    // State files follow the generated ones, so they are news only when they lag by themselves.
    if (!drifted && !gaps) {
      stateFiles.forEach(
          path ->
              chart.add(
                  Finding.warning(
                          Code.STATE_OUTDATED,
                          path,
                          "it does not match the rest of the project",
                          Finding.FIX)
                      .asFixable()));
    }
    chooseRepairs(held);
  }

  private void report(String path, Outcome.Effect effect) {
    if (effect == Outcome.Effect.UPDATE && isScriptFault(path)) {
      return;
    }
    String outdated = "this generated file does not match its sources";
    String leftOver = "nothing generates this file any more";
    chart.add(
        switch (effect) {
          case CREATE -> Finding.error(Code.FILE_MISSING, path, MISSING, Finding.FIX).asFixable();
          case UPDATE, MERGE -> stale(Code.FILE_OUTDATED, path, outdated);
          case DELETE -> stale(Code.FILE_LEFT_OVER, path, leftOver);
          case KEEP -> Finding.warning(Code.FILE_EDITED, path, EDITED, OVERRIDE);
          case CONFLICT -> Finding.warning(Code.FILE_EDITED, path, conflict(path), OVERRIDE);
        });
  }

  /** Where a broken package is the likely cause, its own finding decides the exit code. */
  private Finding stale(Code code, String path, String message) {
    return gaps
        ? Finding.warning(code, path, message, PACKAGES_FIRST)
        : Finding.error(code, path, message, Finding.FIX).asFixable();
  }

  private String conflict(String path) {
    return plan.conflicts().stream()
        .filter(it -> it.path().equals(path))
        .map(it -> "`specify sync` stops at this file: it " + it.reason())
        .findFirst()
        .orElse(EDITED);
  }

  /** Whether only its mode or line ends are wrong, which the check of scripts has said. */
  private boolean isScriptFault(String path) {
    Output.GeneratedFile wanted = plan.output().files().get(path);
    return wanted != null
        && chart.mentions(path)
        && workspace.find(path).filter(wanted.content()::isSameAs).isPresent();
  }

  private void chooseRepairs(Set<String> held) {
    Map<String, String> ownerByLedger = new HashMap<>();
    plan.output().owners().forEach(owner -> ownerByLedger.put(Ledger.file(owner), owner));
    StateFiles stored = new StateFiles(workspace);
    for (Change change : plan.changes()) {
      String owner = ownerByLedger.get(change.path());
      Blob content = change.content();
      if (owner != null && content != null) {
        // A file that stays behind keeps its old hash, or the next sync would think it current.
        Node earlier = stored.read(change.path());
        LedgerFile ledger = new LedgerFile(owner, Json.parse(content)).retaining(held, earlier);
        if (!ledger.document().equals(earlier)) {
          chart.repair(ledger.write());
        }
      } else if (!held.contains(change.path())) {
        chart.repair(change);
      }
    }
  }
}
