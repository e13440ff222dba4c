package dev.specify.build;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Records the files that git does not ignore, without touching the user's index or history. */
final class Snapshots {
  private final Repository repository;
  private final Path index;

  Snapshots(Repository repository, Path index) {
    this.repository = repository;
    this.index = index;
  }

  /** For a project outside git, in a repository that nothing else knows of. */
  static Snapshots outsideGit(Environment environment, Path project, Path store, Path index) {
    Repository repository = new Repository(environment, project).with("GIT_DIR", store);
    repository.run("init", "-q", "--bare");
    return new Snapshots(repository.with("GIT_WORK_TREE", project), index);
  }

  /** The name of a tree object. */
  String take() {
    // A name of its own each time: the git of a build that was killed may still hold the last.
    Path scratch = index.resolveSibling(index.getFileName() + "-" + UUID.randomUUID());
    Path real =
        repository.top().resolve(repository.run("rev-parse", "--git-path", "index").strip());
    try {
      Files.createDirectories(scratch.getParent());
      try {
        if (Files.exists(real)) {
          // Its record of times spares git reading every file.
          Files.copy(real, scratch, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Repository aside = repository.with("GIT_INDEX_FILE", scratch);
        aside.run("add", "-A");
        return aside.run("write-tree").strip();
      } finally {
        Files.deleteIfExists(scratch);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + scratch + "`", cause);
    }
  }

  /** Nothing refers to a snapshot, so `git gc` may drop it; nor does `git init` bring it along. */
  boolean has(String snapshot) {
    return repository.attempt("cat-file", "-e", snapshot).isPresent();
  }

  /** From an earlier snapshot or a commit to now, with a list of the files first. */
  String diffSince(String earlier) {
    return repository.run("diff-tree", "-r", "-M", "--stat=200", "-p", earlier, take());
  }
}
