package dev.specify.build;

import dev.specify.io.Environment;
import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.launch.Launch;
import dev.specify.launch.Launcher;
import dev.specify.specs.Feature;
import dev.specify.tasks.Backlog;
import dev.specify.tasks.Claiming;
import dev.specify.tasks.Claims;
import dev.specify.tasks.Completion;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What all the tasks of one build share.
 *
 * @param repository empty outside git
 */
record BuildSite(
    Environment environment,
    Path root,
    Feature.Place place,
    BuildOptions options,
    BuildFolder folder,
    Optional<Repository> repository) {

  static BuildSite of(
      Environment environment, Path root, Feature.Place place, BuildOptions options) {
    if (!place.folder().startsWith(root)) {
      throw new UserError(
          "`" + place.path() + "` is outside the project", "move the feature into `" + root + "`");
    }
    // Refuses a link that leads out, before anything is written through it.
    new Workspace(root).resolveFolder(place.path());
    new Workspace(root).resolveFolder(BuildFolder.PATH);
    Optional<Repository> repository = Repository.around(root, environment);
    // A checkpoint can replace tasks.md, and with it the commands that a dry run has shown.
    if (repository.isPresent()
        && !new Repository(environment, root).run("ls-files", "--", BuildFolder.PATH).isEmpty()) {
      throw new UserError(
          "`" + BuildFolder.PATH + "` is in git, so it may not be this machine's",
          "remove it with `git rm -r " + BuildFolder.PATH + "`");
    }
    return new BuildSite(
        environment,
        root,
        place,
        options,
        new BuildFolder(root, place, environment.disk()),
        repository);
  }

  /** The same for every build here, so that one can take over the claims of another. */
  String owner() {
    return "build-" + Sha256.of(root.toString()).substring(0, 8);
  }

  Claiming claiming() {
    return new Claiming(place, environment, Optional.of(owner()), false);
  }

  Backlog backlog() {
    return new Backlog(place, new Claims(place, environment));
  }

  Completion completion(String task) {
    return new Completion(environment, root, place, task);
  }

  Repository git() {
    return repository.orElseThrow(
        () ->
            new UserError(
                "--commit and --jobs need a project that is in git",
                "run `git init` and commit the project, or build without them"));
  }

  /** Of the main tree. */
  Snapshots snapshots(String task) {
    Path index = folder.scratchIndex(task);
    return repository
        .map(it -> new Snapshots(it, index))
        .orElseGet(
            () -> Snapshots.outsideGit(environment, root, folder.privateRepository(), index));
  }

  CleanTree cleanTree() {
    return new CleanTree(git(), folder);
  }

  /** Its key. Fails if it is missing or cannot run unattended. */
  String agent() {
    return launch("").agent();
  }

  Launch launch(String prompt) {
    return new Launcher(environment, root, options.yolo()).prompt(options.agent(), prompt);
  }

  /** Fails now for what would stop a commit after the agent's work. */
  void requireAbleToCommit() {
    if (git().head().isEmpty()) {
      throw new UserError("the repository has no commit yet", "commit the project first");
    }
    if (git().attempt("var", "GIT_COMMITTER_IDENT").isEmpty()) {
      throw new UserError(
          "git does not know who commits", "set `user.name` and `user.email` with `git config`");
    }
  }
}
