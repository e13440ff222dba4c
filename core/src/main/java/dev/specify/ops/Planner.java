package dev.specify.ops;

import dev.specify.bundle.BundleRecords;
import dev.specify.events.NativeEvents;
import dev.specify.io.Backups;
import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.Version;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.project.ProjectStore;
import dev.specify.render.Output;
import dev.specify.render.Renderer;
import dev.specify.sync.ChangeSet;
import dev.specify.sync.Handover;
import dev.specify.sync.Ledger;
import dev.specify.sync.OnEdit;
import dev.specify.sync.Reconciler;
import dev.specify.sync.Wanted;
import dev.specify.workflow.InstalledKind;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out, without writing, every change that a step leads to. */
final class Planner {

  private final Workspace workspace;
  private final SortedMap<String, Change> changes = new TreeMap<>();
  private @Nullable Map<String, Wanted> previous;

  Planner(Workspace workspace) {
    this.workspace = workspace;
  }

  Outcome plan(Step step, OnEdit onEdit) {
    StateFiles state = new StateFiles(workspace, step.resolvesMerges());
    ProjectStore store = new ProjectStore(workspace, state);
    Project before = load(store, workspace);
    Draft draft = new Draft(workspace);
    Project changed = Adoption.pinAll(step.apply(before, draft));
    Constitution.follow(changed, draft);
    Output output = Renderer.render(changed, workspace::canonicalFolder);
    Project after = Registrations.record(changed, output);
    draft.checks().forEach(check -> check.accept(after, output));

    Set<String> owners = Renderer.ownersOf(before);
    owners.addAll(output.owners());
    Ledger ledger = new Ledger(workspace, state, owners);
    Adoption adoption = new Adoption(before, workspace, store.hasLock());
    Handover handover = adoption.handover(ledger, () -> previous(before).keySet());

    Predicate<String> written =
        path -> draft.writes().stream().anyMatch(it -> it.path().equals(path));
    ChangeSet generated =
        new Reconciler(
                workspace, ledger, () -> previous(before), handover, adoption.onEdit(onEdit, state))
            .reconcile(wanted(output), output.owners(), written, Version.CURRENT);

    store.save(before, after).forEach(this::add);
    generated.changes().forEach(this::add);
    draft.writes().forEach(this::add);
    NativeEvents.Plan events = NativeEvents.plan(before, after, workspace, draft.writes());
    events.changes().forEach(this::add);
    events.warnings().forEach(draft::warn);
    if (step.resolvesMerges()) {
      joinRegistries(state);
    }
    StateFiles indexes = new StateFiles(workspace);
    output
        .indexes()
        .forEach(
            (path, edit) ->
                indexes
                    .save(path, edit.apply(indexes.read(path), ledger::has))
                    .ifPresent(this::add));

    draft.notes().addAll(0, adoption.report(generated));
    draft.notes().addAll(FirstSteps.of(before, after, output));
    state
        .merged()
        .forEach(path -> draft.note("Joined both sides of the merge conflict in " + path));
    draft.toBackUp().addAll(state.merged());
    draft.toBackUp().addAll(generated.overwritten());
    generated.conflicts().addAll(draft.conflicts());
    SortedMap<String, Outcome.Effect> effects = effects(generated);
    SortedMap<String, String> backups = backUp(draft.toBackUp());
    return new Outcome(
        after,
        output,
        effects,
        backups,
        generated.conflicts(),
        warnings(after, output, generated, draft),
        draft.notes(),
        draft.offers(),
        changes.values());
  }

  /** Those that are no part of a {@link Project}, and so have not been read. */
  private void joinRegistries(StateFiles state) {
    for (String path :
        List.of(
            InstalledKind.WORKFLOW.registryFile(),
            InstalledKind.STEP_TYPE.registryFile(),
            BundleRecords.FILE)) {
      state.save(path, state.read(path)).ifPresent(this::add);
    }
  }

  /** A project of Spec Kit's is taken as its folders show it. Nothing is written. */
  static Project load(ProjectStore store, Workspace workspace) {
    Project stored = store.load();
    return store.hasLock() ? stored : Recognition.of(stored, workspace);
  }

  private static List<String> warnings(
      Project project, Output output, ChangeSet generated, Draft draft) {
    Set<String> warnings = new LinkedHashSet<>(draft.warnings());
    warnings.addAll(output.warnings());
    for (Installed item : project.packages()) {
      if (!item.problem().isEmpty()) {
        warnings.add("the " + item.label() + " is left out: " + item.problem());
      }
    }
    generated
        .behind()
        .forEach(
            path ->
                warnings.add(
                    path
                        + " does not get this change, because it has your edits from Spec Kit's time; `specify sync --force` replaces it, after saving a copy"));
    return List.copyOf(warnings);
  }

  private SortedMap<String, Outcome.Effect> effects(ChangeSet generated) {
    SortedMap<String, Outcome.Effect> effects = new TreeMap<>();
    for (Change change : changes.values()) {
      boolean exists = Files.exists(workspace.resolve(change.path()));
      Outcome.Effect write = exists ? Outcome.Effect.UPDATE : Outcome.Effect.CREATE;
      effects.put(change.path(), change.content() == null ? Outcome.Effect.DELETE : write);
    }
    generated.merged().forEach(path -> effects.put(path, Outcome.Effect.MERGE));
    generated.kept().forEach(path -> effects.put(path, Outcome.Effect.KEEP));
    generated.conflicts().forEach(it -> effects.put(it.path(), Outcome.Effect.CONFLICT));
    return effects;
  }

  /** Only a file that the plan really changes needs a copy. */
  private SortedMap<String, String> backUp(Set<String> paths) {
    Backups backups = new Backups(workspace);
    SortedMap<String, String> copies = new TreeMap<>();
    for (String path : paths) {
      Optional<Blob> content = changes.containsKey(path) ? workspace.find(path) : Optional.empty();
      if (content.isPresent()) {
        copies.put(path, backups.pathFor(path));
        add(new Change(backups.pathFor(path), content.get()));
      }
    }
    return copies;
  }

  private Map<String, Wanted> previous(Project before) {
    if (previous == null) {
      try {
        previous = wanted(Renderer.render(before, workspace::canonicalFolder));
      } catch (UserError unrenderable) {
        // This step may be the very one that removes the cause. Edits then have no base.
        previous = Map.of();
      }
    }
    return previous;
  }

  private static Map<String, Wanted> wanted(Output output) {
    Map<String, Wanted> wanted = new TreeMap<>();
    output
        .files()
        .forEach(
            (path, file) ->
                wanted.put(path, new Wanted(file.content(), file.owners(), file.care())));
    return wanted;
  }

  private void add(Change change) {
    changes.put(change.path(), change);
  }
}
