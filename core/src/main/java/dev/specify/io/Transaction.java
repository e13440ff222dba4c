package dev.specify.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies changes wholly or not at all. The caller holds the {@link ProjectLock}.
 *
 * <p>New content is staged first and the journal is forced to disk. Then each old file is renamed
 * into the stage and each new one out of it. Deleting the journal commits. While the journal
 * exists, {@link #recover} takes everything back, and may itself be interrupted and run again.
 */
public final class Transaction {
  public static final String STAGE = ".specify/.transaction";
  public static final String JOURNAL = STAGE + "/journal.json";

  private final Workspace workspace;
  private final Disk disk;
  private final Consumer<String> notices;

  public Transaction(Workspace workspace, Disk disk, Consumer<String> notices) {
    this.workspace = workspace;
    this.disk = disk;
    this.notices = notices;
  }

  /** Whether an earlier command was cut short. */
  public boolean needsRecovery() {
    return Files.exists(workspace.resolve(STAGE), NOFOLLOW_LINKS);
  }

  /** Fails if there is a journal that {@link #recover} could not use. Changes nothing. */
  public void checkJournal() {
    workspace.find(JOURNAL).ifPresent(this::read);
  }

  public void commit(Collection<Change> changes) {
    if (changes.isEmpty()) {
      return;
    }
    // Deletions go first, so that a folder can take the place of a file and the reverse.
    List<Change> ordered = new ArrayList<>(changes);
    ordered.sort(Comparator.comparing(change -> change.content() != null));
    Journal journal = describe(ordered);
    try {
      stage(ordered, journal);
      for (int i = 0; i < ordered.size(); i++) {
        apply(journal.entries().get(i), i);
      }
      disk.delete(workspace.resolve(JOURNAL));
    } catch (IOException cause) {
      throw UserError.of("cannot write to the project; " + takeBack(), cause);
    } catch (UserError failure) {
      takeBack();
      throw failure;
    }
    try {
      clearStages();
    } catch (IOException cause) {
      notices.accept("could not delete `" + STAGE + "`; the next command will");
    }
  }

  /** Undoes an unfinished transaction, and returns whether there was one. */
  public boolean recover() {
    try {
      Optional<Blob> journal = workspace.find(JOURNAL);
      if (journal.isPresent()) {
        undo(read(journal.get()));
        disk.delete(workspace.resolve(JOURNAL));
      }
      clearStages();
      return journal.isPresent();
    } catch (IOException cause) {
      throw UserError.of("cannot undo an interrupted change", cause);
    }
  }

  private String takeBack() {
    try {
      recover();
      return "nothing was changed";
    } catch (UserError alsoFailed) {
      return "the next command will undo what was done";
    }
  }

  private Journal read(Blob file) {
    try {
      return Journal.parse(file, workspace);
    } catch (UserError damaged) {
      throw damaged.withHint("move `" + STAGE + "` out of the project, then run `specify sync`");
    }
  }

  private Journal describe(List<Change> changes) {
    List<Journal.Entry> entries = new ArrayList<>();
    SortedSet<String> newFolders = new TreeSet<>();
    for (Change change : changes) {
      String path = change.path();
      Path file = workspace.resolve(path);
      boolean existed = Files.exists(file, NOFOLLOW_LINKS) && !isFolder(file);
      Blob content = change.content();
      entries.add(new Journal.Entry(path, existed, content == null ? "" : content.hash()));
      for (String up = parent(path); content != null && isMissing(up); up = parent(up)) {
        newFolders.add(up);
      }
    }
    return new Journal(entries, List.copyOf(newFolders));
  }

  private void stage(List<Change> changes, Journal journal) throws IOException {
    disk.createFolder(workspace.resolve(STAGE));
    for (int i = 0; i < changes.size(); i++) {
      Journal.Entry entry = journal.entries().get(i);
      createFolders(stageFor(entry));
      Blob content = changes.get(i).content();
      if (content != null) {
        // The old file goes at commit, so its successor must survive a power cut.
        disk.create(staged(entry, i, "new"), content, entry.existed());
        keepPrivate(workspace.resolve(entry.path()), staged(entry, i, "new"));
      }
    }
    Path draft = workspace.resolve(JOURNAL + ".draft");
    disk.create(draft, Blob.of(journal.toJson()), true);
    disk.move(draft, workspace.resolve(JOURNAL));
  }

  /** A settings file that only its owner may read must not become readable by being rewritten. */
  private static void keepPrivate(Path old, Path successor) throws IOException {
    if (Environment.WINDOWS || !Files.isRegularFile(old)) {
      return;
    }
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(successor);
    Set<PosixFilePermission> before = Files.getPosixFilePermissions(old);
    if (permissions.removeIf(
        it ->
            !before.contains(it)
                && it != PosixFilePermission.OWNER_WRITE
                && !it.name().endsWith("EXECUTE"))) {
      Files.setPosixFilePermissions(successor, permissions);
    }
  }

  private void apply(Journal.Entry entry, int index) throws IOException {
    Path file = workspace.resolve(entry.path());
    if (entry.existed()) {
      disk.move(file, staged(entry, index, "old"));
    }
    if (entry.hash().isEmpty()) {
      pruneEmptyFolders(parent(entry.path()));
    } else {
      createFolders(file.getParent());
      disk.move(staged(entry, index, "new"), file);
    }
  }

  private void undo(Journal journal) throws IOException {
    Backups backups = new Backups(workspace);
    // A journal that came with a clone has no stage in this home folder, and may not touch it.
    boolean homeIsOurs = Files.isDirectory(homeStage());
    List<Journal.Entry> entries = journal.entries();
    for (int i = 0; i < entries.size(); i++) {
      Journal.Entry entry = entries.get(i);
      boolean replaced = !entry.existed() || Files.exists(staged(entry, i, "old"), NOFOLLOW_LINKS);
      if (replaced && (homeIsOurs || !isInHome(entry.path()))) {
        removeNewFile(entry, backups);
      }
    }
    for (int i = journal.newFolders().size() - 1; i >= 0; i--) {
      deleteIfEmpty(journal.newFolders().get(i));
    }
    for (int i = 0; i < entries.size(); i++) {
      Path old = staged(entries.get(i), i, "old");
      if (Files.exists(old, NOFOLLOW_LINKS)) {
        workspace.recheck();
        Path file = workspace.resolve(entries.get(i).path());
        createFolders(file.getParent());
        disk.move(old, file);
      }
    }
    workspace.recheck();
  }

  private void removeNewFile(Journal.Entry entry, Backups backups) throws IOException {
    Path file = workspace.resolve(entry.path());
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return;
    }
    if (Blob.of(file, entry.path()).hasHash(entry.hash())) {
      disk.delete(file);
      return;
    }
    String copy = backups.pathFor(entry.path());
    createFolders(workspace.resolve(copy).getParent());
    disk.move(file, workspace.resolve(copy));
    notices.accept("`" + entry.path() + "` was edited since then; your version is in " + copy);
  }

  private void clearStages() throws IOException {
    for (Path stage : List.of(homeStage(), workspace.resolve(STAGE))) {
      if (isFolder(stage)) {
        for (Path file : children(stage)) {
          disk.delete(file);
        }
        disk.delete(stage);
      }
    }
  }

  private Path staged(Journal.Entry entry, int index, String suffix) {
    return stageFor(entry).resolve(index + "." + suffix);
  }

  private Path stageFor(Journal.Entry entry) {
    return isInHome(entry.path()) ? homeStage() : workspace.resolveFolder(STAGE);
  }

  private Path homeStage() {
    String project = Sha256.of(workspace.root().toString()).substring(0, 16);
    return workspace.home().resolve(".specify-transaction-" + project);
  }

  private void createFolders(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      createFolders(folder.getParent());
      disk.createFolder(folder);
    }
  }

  private void pruneEmptyFolders(String folder) throws IOException {
    String up = folder;
    while (deleteIfEmpty(up)) {
      up = parent(up);
    }
  }

  private boolean deleteIfEmpty(String folder) throws IOException {
    if (!workspace.allows(folder)) {
      return false;
    }
    Path path = workspace.resolve(folder);
    if (!isFolder(path) || !isEmpty(path)) {
      return false;
    }
    disk.delete(path);
    return true;
  }

  private boolean isMissing(String folder) {
    return workspace.allows(folder) && !Files.isDirectory(workspace.resolve(folder));
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      return !entries.iterator().hasNext();
    }
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  private static boolean isFolder(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS);
  }

  private static boolean isInHome(String path) {
    return path.startsWith(Workspace.HOME);
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
