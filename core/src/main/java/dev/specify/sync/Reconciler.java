package dev.specify.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.Environment;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides, file by file, how to get from the disk to the wanted files without losing an edit. */
public final class Reconciler {
  private final Workspace workspace;
  private final Ledger ledger;
  private final Supplier<Map<String, Wanted>> previous;
  private final Handover handover;
  private final OnEdit onEdit;
  private final Set<String> usersOwn = new HashSet<>();
  private final ChangeSet result =
      new ChangeSet(
          new ArrayList<>(),
          new HashSet<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());

  /**
   * @param previous the wanted files before the change; asked for only when a file was edited
   */
  public Reconciler(
      Workspace workspace,
      Ledger ledger,
      Supplier<Map<String, Wanted>> previous,
      Handover handover,
      OnEdit onEdit) {
    this.handover = handover;
    this.workspace = workspace;
    this.ledger = ledger;
    this.previous = previous;
    this.onEdit = onEdit;
  }

  /**
   * @param owners those that have a ledger afterwards
   * @param refreshed the pinned files that the same change brings up to date
   * @param version of this program, for a new ledger
   */
  public ChangeSet reconcile(
      Map<String, Wanted> wanted, Set<String> owners, Predicate<String> refreshed, String version) {
    Map<String, SortedMap<String, String>> records = new HashMap<>();
    owners.forEach(owner -> records.put(owner, new TreeMap<>()));
    wanted.forEach(
        (path, file) -> {
          String hash =
              switch (file.care()) {
                case DERIVED -> derive(path, file.content());
                case PINNED ->
                    refreshed.test(path) ? file.content().hash() : pin(path, file.content());
                case LINES -> complete(path, file.content());
              };
          file.owners()
              .forEach(owner -> Objects.requireNonNull(records.get(owner)).put(path, hash));
        });
    for (Map.Entry<String, String> entry : ledger.hashes().entrySet()) {
      String path = entry.getKey();
      if (wanted.containsKey(path)) {
        continue;
      }
      if (Ledger.isShared(path) && !previous.get().containsKey(path)) {
        // Another project put it there.
        records.forEach(
            (owner, files) -> {
              if (path.startsWith(owner + "/")) {
                files.put(path, entry.getValue());
              }
            });
      } else {
        retire(path, entry.getValue());
      }
    }
    for (String path : handover.claimed()) {
      if (!wanted.containsKey(path)
          && !ledger.has(path)
          && !Ledger.isShared(path)
          && !path.startsWith(".specify/")) {
        retire(path, "");
      }
    }
    records.values().forEach(files -> files.values().removeIf(String::isEmpty));
    result.changes().addAll(ledger.save(records, usersOwn, version));
    return result;
  }

  /** Returns the hash to record: that of the text that the pinned copy started from, if known. */
  private String pin(String path, Blob shipped) {
    Blob disk = workspace.find(path).orElse(null);
    if (disk == null) {
      create(path, shipped);
      return shipped.hash();
    }
    String recorded = ledger.hashes().get(path);
    return recorded != null ? recorded : disk.isSameAs(shipped) ? shipped.hash() : "";
  }

  private String complete(String path, Blob wanted) {
    Blob disk = workspace.find(path).orElse(null);
    if (disk == null || disk.hasHash(ledger.hashes().getOrDefault(path, ""))) {
      return derive(path, wanted);
    }
    Set<String> present = Set.copyOf(disk.text().lines().toList());
    List<String> missing =
        wanted
            .text()
            .lines()
            .filter(line -> !line.startsWith("#") && !present.contains(line))
            .toList();
    if (!missing.isEmpty()) {
      write(
          path,
          Blob.of(
              Text.styledLike(
                  disk, disk.text().stripTrailing() + "\n" + String.join("\n", missing) + "\n")));
    }
    return wanted.hash();
  }

  /** Returns the hash to record, which is the wanted text's even where an edit is kept. */
  private String derive(String path, Blob wanted) {
    String hash = wanted.hash();
    String recorded = ledger.hashes().getOrDefault(path, "");
    Blob disk = workspace.find(path).orElse(null);
    if (disk == null) {
      create(path, wanted);
    } else if (disk.isSameAs(wanted)) {
      if (wanted.isExecutable() && !isRunnable(disk, wanted)) {
        write(path, wanted);
      }
    } else if (onEdit != OnEdit.RESET
        && (ledger.isKept(path) || handover.edited().contains(path))) {
      leaveToUser(path, hash.equals(recorded));
    } else if (disk.hasHash(recorded)) {
      write(path, wanted);
    } else if (onEdit == OnEdit.RESET || handover.covers(path, disk, recorded)) {
      replace(path, wanted);
    } else if (hash.equals(recorded)) {
      result.kept().add(path);
    } else {
      merge(path, disk, wanted, recorded);
    }
    return hash;
  }

  private void leaveToUser(String path, boolean sameGeneratedText) {
    usersOwn.add(path);
    if (!ledger.isKept(path)) {
      result.handedOver().add(path);
    } else if (!sameGeneratedText) {
      result.behind().add(path);
    }
  }

  /** Only to a script do line ends and the execute bit matter. */
  private static boolean isRunnable(Blob disk, Blob wanted) {
    return Environment.WINDOWS
        || (disk.isExecutable() && disk.bytes().length == wanted.bytes().length);
  }

  private void merge(String path, Blob disk, Blob wanted, String recorded) {
    Wanted base = previous.get().get(path);
    if (base != null && disk.isSameAs(base.content())) {
      write(path, wanted);
    } else if (recorded.isEmpty()) {
      overwrite(path, wanted, "is in the way, and specify did not write it");
    } else if (base == null || !base.content().hasHash(recorded)) {
      overwrite(path, wanted, "was edited, and its generated text has changed too");
    } else {
      Optional<String> merged = ThreeWayMerge.of(base.content().text(), disk.text(), wanted.text());
      if (merged.isPresent()) {
        write(path, Blob.of(merged.get().getBytes(UTF_8), path, wanted.isExecutable()));
        result.merged().add(path);
      } else {
        overwrite(path, wanted, "was edited in lines that would change");
      }
    }
  }

  private void retire(String path, String recorded) {
    // Spec Kit's ledgers also list files that it shares with the user, such as an editor's
    // settings.
    boolean ours =
        path.contains("speckit")
            || handover.claimed().contains(path)
            || path.startsWith(".specify/scripts/")
            || path.startsWith(".specify/templates/resolved/")
            || previous.get().containsKey(path);
    Blob disk = workspace.find(path).orElse(null);
    if (!ours || ledger.isKept(path) || handover.edited().contains(path)) {
      return;
    }
    if (disk == null ? Files.isSymbolicLink(workspace.resolve(path)) : disk.hasHash(recorded)) {
      write(path, null);
    } else if (disk != null && handover.covers(path, disk, recorded)) {
      replace(path, null);
    } else if (disk != null) {
      overwrite(path, null, "was edited, and would be deleted");
    }
  }

  private void create(String path, Blob content) {
    if (Files.isDirectory(workspace.resolve(path))) {
      throw new UserError(
          "`" + path + "` is a folder, but a generated file belongs there", "move it aside");
    }
    write(path, content);
  }

  private void overwrite(String path, @Nullable Blob content, String reason) {
    if (onEdit == OnEdit.STOP) {
      result
          .conflicts()
          .add(
              new ChangeSet.Conflict(
                  path,
                  reason,
                  "keep your own version of a command, template or script in .specify/templates/overrides/"));
    } else {
      replace(path, content);
    }
  }

  private void replace(String path, @Nullable Blob content) {
    result.overwritten().add(path);
    write(path, content);
  }

  private void write(String path, @Nullable Blob content) {
    result.changes().add(new Change(path, content));
  }
}
