package dev.specify.doctor;

import dev.specify.io.Environment;
import dev.specify.io.Transaction;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.ops.ProjectAccess;
import dev.specify.project.HookFile;
import dev.specify.project.Pin;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.WorkflowLibrary;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Examines a project in any state, and mends what can be mended without loss. */
public record Doctor(ProjectAccess access, Environment environment) {
  /** A sync can be planned only once the ledgers are sound, so they take a round before it. */
  private static final int ROUNDS = 2;

  /** Writes nothing, not even to undo an interrupted change. */
  public Diagnosis examine() {
    return new Diagnosis(access.inspect(this::chart).findings(), List.of(), new TreeMap<>());
  }

  public Diagnosis fix() {
    Chart latest = access.inspect(this::chart);
    List<Finding> treated = new ArrayList<>();
    SortedMap<String, String> backups = new TreeMap<>();
    for (int round = 0; round < ROUNDS && !latest.fixable().isEmpty(); round++) {
      latest.fixable().stream()
          .filter(it -> it.code() == Code.CHANGE_INTERRUPTED)
          .forEach(treated::add);
      access.repair(
          workspace -> {
            // Looked at afresh: the project may have changed while we waited for the lock.
            Chart locked = chart(workspace);
            treated.addAll(locked.fixable());
            backups.putAll(locked.backups());
            return locked.repairs();
          });
      latest = access.inspect(this::chart);
    }
    List<Finding> remaining = latest.findings();
    return new Diagnosis(
        remaining,
        treated.stream()
            .distinct()
            .filter(it -> remaining.stream().noneMatch(it::isSameFault))
            .toList(),
        backups);
  }

  private Chart chart(Workspace workspace) {
    Chart chart = new Chart();
    boolean interrupted = checkJournal(workspace, chart);
    StateCheck.Result state = new StateCheck(workspace, chart).run();
    boolean adopted = Files.exists(workspace.resolve(Pin.FILE), LinkOption.NOFOLLOW_LINKS);
    if (!adopted) {
      chart.add(
          Finding.warning(
              Code.NOT_ADOPTED,
              Pin.FILE,
              "this is a Spec Kit project that specify has not adopted yet",
              "run `specify upgrade`"));
    }
    new ScriptCheck(workspace, chart).run();
    state
        .project()
        .ifPresent(
            project -> {
              new PackageCheck(environment, chart).run(project);
              // Without a registry, the commands of its packages would all seem to be missing.
              if (state.complete()) {
                chart.attempt(HookFile.FILE, () -> new HookCheck(workspace, chart).run(project));
              }
            });
    if (state.registriesSound()) {
      chart.attempt(
          InstalledKind.WORKFLOW.folder(),
          () -> new WorkflowCheck(new WorkflowLibrary(workspace), chart).run());
    }
    new GeneratedCheck(workspace, chart, state).run(adopted, interrupted);
    chart.attempt(FeatureCheck.FOLDER, () -> new FeatureCheck(workspace, chart).run());
    return chart;
  }

  private boolean checkJournal(Workspace workspace, Chart chart) {
    Transaction transaction = new Transaction(workspace, environment.disk(), notice -> {});
    if (!transaction.needsRecovery()) {
      return false;
    }
    try {
      transaction.checkJournal();
      chart.add(
          Finding.error(
                  Code.CHANGE_INTERRUPTED,
                  Transaction.STAGE,
                  "a command was interrupted, and its changes are not undone yet",
                  Finding.FIX)
              .asFixable());
    } catch (UserError damaged) {
      // The stage may hold the only copy of a file, and any transaction would clear it.
      String move = "move `" + Transaction.STAGE + "` out of the project";
      chart.add(
          Finding.error(
              Code.JOURNAL_DAMAGED,
              Transaction.JOURNAL,
              damaged.summary(),
              move + ", then run `specify sync`; its *.old files are what was being replaced"));
      chart.forbidRepairs(move);
    }
    return true;
  }
}
