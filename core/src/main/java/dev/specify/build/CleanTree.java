package dev.specify.build;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;

/** Keeps the user's uncommitted work out of the tasks' commits. */
final class CleanTree {
  private static final int MOST_NAMED = 8;

  private final Repository repository;
  private final BuildFolder folder;

  CleanTree(Repository repository, BuildFolder folder) {
    this.repository = repository;
    this.folder = folder;
  }

  void require() {
    refuse(repository.uncommitted(), "commit them, or `git stash -u`");
  }

  /** The same, but what a stopped build left of this task may stay. */
  void requireButFor(Checkpoint stopped) {
    refuse(
        List.copyOf(stopped.foreign),
        "commit those files alone, since the other changes are " + stopped.task + "'s");
  }

  /** Done by builds that make no commits too, because a later one may finish the task. */
  void noteForeignChanges(Checkpoint checkpoint) {
    List<String> dirty = repository.uncommitted();
    if (!checkpoint.occupiesMainTree()) {
      checkpoint.foreign.addAll(dirty);
    } else if (checkpoint.left.isEmpty()) {
      dirty.stream().filter(this::changedSinceTheKill).forEach(checkpoint.foreign::add);
    } else {
      String now = new Snapshots(repository, folder.scratchIndex(checkpoint.task)).take();
      checkpoint.foreign.addAll(repository.changedBetween(checkpoint.left, now));
    }
    checkpoint.foreign.retainAll(Set.copyOf(dirty));
  }

  /** A deleted file goes by its folder. */
  private boolean changedSinceTheKill(String path) {
    Path file = repository.top().resolve(path);
    while (!Files.exists(file, NOFOLLOW_LINKS) && file.getParent() != null) {
      file = file.getParent();
    }
    try {
      // Unlike the time of modification, this one is also new for a file that was moved here.
      String attribute = Environment.WINDOWS ? "lastModifiedTime" : "unix:ctime";
      return ((FileTime) Files.getAttribute(file, attribute, NOFOLLOW_LINKS))
          .toInstant()
          .isAfter(Heartbeat.end(folder.heartbeat()));
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + path + "`", cause);
    }
  }

  private static void refuse(List<String> paths, String remedy) {
    if (!paths.isEmpty()) {
      throw new UserError(
          "a task's commit would take in changes that are not the build's",
          "not committed: "
              + paths.stream().limit(MOST_NAMED).collect(joining(", "))
              + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more" : ""),
          remedy + "; or build without --commit and --jobs");
    }
  }
}
