package dev.specify.tasks;

import dev.specify.io.Environment;
import dev.specify.io.SafePath;
import dev.specify.io.Sha256;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a feature's claims are kept: a place that every worktree finds, and no commit includes.
 *
 * @param feature its path in a form that is the same in every worktree
 * @param worktree the top of the caller's copy of the files
 */
record ClaimSite(Path folder, String feature, Path worktree) {
  private static final String GITDIR = "gitdir:";

  static ClaimSite of(Path featureFolder, Environment environment) {
    try {
      Path real = featureFolder.toRealPath();
      for (Path top = real; top != null; top = top.getParent()) {
        if (Files.exists(top.resolve(".git"))) {
          return new ClaimSite(
              commonDirectory(top).resolve("specify/claims"), SafePath.relative(top, real), top);
        }
      }
      for (Path top = real; top != null; top = top.getParent()) {
        if (!top.equals(environment.home()) && Files.isDirectory(top.resolve(".specify"))) {
          return new ClaimSite(
              new Workspace(top).resolveFolder(".specify/claims"),
              SafePath.relative(top, real),
              top);
        }
      }

      return new ClaimSite(environment.cache().resolve("claims"), real.toString(), real);
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + featureFolder + "`", cause);
    }
  }

  Path file() {
    return folder.resolve(Sha256.of(feature).substring(0, 16) + ".json");
  }

  /** Follows the files that git follows, which spares every `next` a process. */
  private static Path commonDirectory(Path top) {
    Path git = top.resolve(".git");
    if (!Files.isDirectory(git)) {
      String pointer = Text.read(git).strip();
      git =
          top.resolve(
              pointer.startsWith(GITDIR) ? pointer.substring(GITDIR.length()).strip() : ".git");
      if (!Files.isDirectory(git)) {
        throw new UserError(
            "`" + top.resolve(".git") + "` leads to no repository",
            "run `git worktree repair` in the main worktree");
      }
    }
    Path common = git.resolve("commondir");
    return Files.isRegularFile(common) ? git.resolve(Text.read(common).strip()) : git;
  }
}
