package dev.specify.build;

import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The branch and worktree of a task that runs beside others. Each method can be repeated. */
final class TaskBranch {
  /** Git reads every worktree's files when it adds or removes one, and trips on half-made ones. */
  private static final Object WORKTREES = new Object();

  private final Repository main;
  private final Repository own;
  private final String name;

  /** In the cache: inside the project, test runners and linters would find every file twice. */
  TaskBranch(Repository main, String feature, String task) {
    String id = BuildFolder.plainName(task);
    Path folder =
        main.environment()
            .cache()
            .resolve("worktrees")
            .resolve(Sha256.of(main.top() + "\n" + feature).substring(0, 16) + "-" + id);
    this.main = main;
    this.own = new Repository(main.environment(), folder);
    this.name = "specify-build/" + feature + "/" + id;
  }

  String name() {
    return name;
  }

  Repository worktree() {
    return own;
  }

  boolean exists() {
    return main.attempt("rev-parse", "-q", "--verify", "refs/heads/" + name).isPresent();
  }

  boolean isCheckedOut() {
    return Files.exists(own.top().resolve(".git"));
  }

  /** From the main tree's commit, unless the branch is there already. */
  void create() {
    if (!exists()) {
      main.run("branch", "--no-track", name, "HEAD");
    }
  }

  /** Makes the worktree anew, from the branch. */
  void checkOut() {
    synchronized (WORKTREES) {
      removeWorktree();
      main.run("worktree", "add", "-q", own.top().toString(), name);
    }
  }

  /** The last commit that the branch shares with the main tree. */
  String base() {
    return main.run("merge-base", "HEAD", name).strip();
  }

  /** Without hooks, which have their say on the task's real commit. */
  void keepWork(String message) {
    own.run("add", "-A");
    if (own.attempt("diff", "--cached", "--quiet").isEmpty()) {
      own.run("commit", "-q", "--no-verify", "--no-gpg-sign", "-m", message);
    }
    // An agent that switched branches must not leave its work on the other one.
    main.run("update-ref", "refs/heads/" + name, own.head());
  }

  /** Merges the main tree's commit in. If files conflict, changes nothing and names them. */
  List<String> catchUp() {
    own.run("reset", "-q", "--hard");
    own.run("checkout", "-q", name, "--");
    try {
      own.run(
          "merge",
          "-q",
          "--ff",
          "--no-edit",
          "--no-verify",
          "--no-gpg-sign",
          "--no-verify-signatures",
          main.head());
      return List.of();
    } catch (UserError failure) {
      List<String> conflicts =
          Repository.split(own.run("diff", "-z", "--name-only", "--diff-filter=U"));
      if (conflicts.isEmpty()) {
        throw failure;
      }
      own.run("merge", "--abort");
      return conflicts;
    }
  }

  /** Gives the main tree the branch's changes, staged. Git refuses to overwrite other changes. */
  void land(String base) {
    main.attempt("update-index", "-q", "--refresh");
    main.run("read-tree", "-m", "-u", base, name);
  }

  void removeWorktree() {
    synchronized (WORKTREES) {
      // Twice, for one that git locked while making it. It fails if there is none.
      main.attempt("worktree", "remove", "--force", "--force", own.top().toString());
    }
  }

  /** Unless it has landed, it stays for as long as it holds something that is not merged. */
  void delete(boolean landed) {
    synchronized (WORKTREES) {
      removeWorktree();
      main.attempt("branch", landed ? "-D" : "-d", name);
    }
  }
}
