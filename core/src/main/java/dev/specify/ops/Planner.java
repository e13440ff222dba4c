package dev.specify.ops;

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
import dev.specify.sync.Ledger;
import dev.specify.sync.OnEdit;
import dev.specify.sync.Reconciler;
import dev.specify.sync.Wanted;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out, without writing, every change that a step leads to. */
final class Planner {
  /** The writes, and how to describe them. */
  record Plan(Collection<Change> changes, Outcome outcome) {}

  private final Workspace workspace;
  private final SortedMap<String, Change> changes = new TreeMap<>();
  private @Nullable Map<String, Wanted> previous;

  Planner(Workspace workspace) {
    this.workspace = workspace;
  }

  Plan plan(Step step, OnEdit onEdit) {
    ProjectStore store = new ProjectStore(workspace);
    Project before = store.load();
    Draft draft = new Draft(workspace);
    Project changed = step.apply(before, draft);
    Output output = Renderer.render(changed, workspace::canonicalFolder);
    Project after = Registrations.record(changed, output);

    Set<String> owners = Renderer.ownersOf(before);
    owners.addAll(output.owners());
    Ledger ledger = new Ledger(workspace, owners);
    ChangeSet generated =
        new Reconciler(workspace, ledger, () -> previous(before), onEdit)
            .reconcile(wanted(output), output.owners(), Version.CURRENT);

    store.save(before, after).forEach(this::add);
    generated.changes().forEach(this::add);
    draft.writes().forEach(this::add);
    StateFiles indexes = new StateFiles(workspace);
    output
        .indexes()
        .forEach(
            (path, edit) ->
                indexes
                    .save(path, edit.apply(indexes.read(path), ledger::has))
                    .ifPresent(this::add));

    SortedMap<String, Outcome.Effect> effects = effects(generated);
    draft.toBackUp().addAll(generated.overwritten());
    SortedMap<String, String> backups = backUp(draft.toBackUp());
    Set<String> warnings = new LinkedHashSet<>(draft.warnings());
    warnings.addAll(output.warnings());
    for (Installed item : after.packages()) {
      if (!item.problem().isEmpty()) {
        warnings.add("the " + item.label() + " is left out: " + item.problem());
      }
    }
    return new Plan(
        changes.values(),
        new Outcome(
            after,
            output,
            effects,
            backups,
            generated.conflicts(),
            List.copyOf(warnings),
            draft.notes()));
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
