package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GitBranchTest extends WithGitExtension {
  private Run branch(String... arguments) {
    return script("create-new-feature-branch", arguments);
  }

  /** What `speckit.specify` does with the result of its hook. */
  private String specify(Run branch) {
    return field(
        box.exec(
            "bash",
            ".specify/scripts/bash/create-new-feature.sh",
            "--json",
            "--short-name",
            field(branch, "SHORT_NAME"),
            "--number",
            field(branch, "FEATURE_NUM")),
        "FEATURE_DIR");
  }

  @Test
  void theSpecGetsTheBranchsNumberAndASecondTryStaysOnTheBranch() {
    box.write("specs/009-old/spec.md", "");
    commitAll();

    assertThat(field(branch("Export $(touch x) orders"), "STATUS")).isEqualTo("created");
    Run again = branch("Export $(touch x) orders");

    assertThat(field(again, "STATUS")).isEqualTo("current");
    assertThat(gitLines("branch")).containsExactly("* 010-export-touch-orders", "  main");
    assertThat(box.has("x")).isFalse();
    assertThat(script("check-branch").exits(1).out()).contains("no-spec");
    assertThat(specify(again)).endsWith("specs/010-export-touch-orders");
    assertThat(field(script("check-branch"), "STATUS")).isEqualTo("ok");
    box.variable("SPECIFY_FEATURE", "009-old");
    assertThat(script("check-branch").exits(1).out()).contains("other-feature");
  }

  @Test
  void numbersPassEveryBranchAndWorktreeWithoutAFetch() {
    commitAll();
    box.git("remote", "add", "origin", box.base.resolve("absent").toString());
    box.git("update-ref", "refs/remotes/origin/ann/004-login", "HEAD");
    box.git("branch", "20260101-120000-timed");
    assertThat(field(branch("--dry-run", "next"), "FEATURE_NUM")).isEqualTo("005");

    box.git("checkout", "-qb", "topic");
    box.write("specs/008-committed/spec.md", "");
    commitAll();
    box.git("update-ref", "refs/remotes/origin/topic", "HEAD");
    box.git("checkout", "-q", "main");
    box.git("branch", "-D", "topic");
    assertThat(field(branch("--dry-run", "next"), "FEATURE_NUM")).isEqualTo("009");

    box.git("worktree", "add", "--detach", "../else where");
    box.write("../else where/specs/011-uncommitted/spec.md", "");
    Run taken = branch("--dry-run", "--number", "4", "next");
    assertThat(field(taken, "FEATURE_NUM")).isEqualTo("012");
    assertThat(taken.err()).contains("number 4 is taken");
    assertThat(taken.json().get("DRY_RUN").booleanValue()).isTrue();
    assertThat(gitLines("branch", "--list", "*next")).isEmpty();
  }

  @Test
  void worktreesLieSideBySideAndLeaveTheCheckoutAsItWas() {
    configure("worktree: true\n");
    box.git("init", "-q");
    branch("albums").failsWith("not committed", "--no-worktree");
    commitAll();

    Run first = branch("albums");
    box.in(Path.of(field(first, "WORKTREE")));
    assertThat(specify(first))
        .isEqualTo(box.path(".worktrees/001-albums/specs/001-albums").toString());
    assertThat(field(branch("tags"), "WORKTREE"))
        .isEqualTo(box.path(".worktrees/002-tags").toString());

    box.in(box.root);
    assertThat(gitLines("status", "--porcelain", "--branch")).containsExactly("## main");
    assertThat(field(branch("--no-worktree", "search"), "WORKTREE")).isEmpty();
  }

  @Test
  void theConfigShapesTheName() {
    commitAll();
    configure("branch_template: '{author}/{app}/{number}-{slug}'\nbranch_numbering: timestamp\n");
    Run run = branch("--short-name", "Photo Albums");
    assertThat(field(run, "BRANCH_NAME")).matches("zoë-o-neil/project/\\d{8}-\\d{6}-photo-albums");
    assertThat(specify(run)).endsWith(field(run, "FEATURE_NUM") + "-photo-albums");

    configure("branch_prefix: features/\n");
    assertThat(field(branch("--short-name", "word-".repeat(60)), "BRANCH_NAME"))
        .startsWith("features/001-word")
        .hasSizeBetween(240, 244);
  }

  @Test
  void badSettingsMakeNoBranch() {
    commitAll();
    Map.of(
            "branch_template: '{slug}/{number}'", "last segment",
            "branch_template: '{team}/{number}-{slug}'", "unknown token",
            "branch_prefix: 'a b'", "not a valid name",
            "branch_numbering: random", "sequential or timestamp",
            "branch_prefix: 'open", "line 1")
        .forEach(
            (yaml, message) -> {
              configure(yaml);
              branch("albums").failsWith(message);
            });
    assertThat(gitLines("branch")).containsExactly("* main");
  }

  @Test
  void aForcedNameIsExactAndAnExistingBranchNeedsTheFlag() {
    commitAll();
    box.variable("GIT_BRANCH_NAME", "fix/042-login");
    specify(branch());
    commitAll();
    box.variable("GIT_BRANCH_NAME", "JIRA-7");
    assertThat(specify(branch("albums"))).endsWith("043-albums");
    assertThat(gitLines("branch", "--show-current")).containsExactly("JIRA-7");

    box.variable("GIT_BRANCH_NAME", "fix/042-login");
    branch().failsWith("exists already");
    assertThat(field(branch("--allow-existing-branch"), "STATUS")).isEqualTo("switched");
    assertThat(field(script("check-branch"), "ACTIVE_FEATURE_DIR")).endsWith("042-login");
  }

  @Test
  void aProjectWithNoRepositoryOrNoCommitStillGetsItsNumber() {
    assertThat(branch("albums").ok().out()).contains("001-albums", "skipped");
    box.git("init", "-q");
    assertThat(specify(branch("albums"))).endsWith("001-albums");
    assertThat(field(branch("tags"), "BRANCH_NAME")).isEqualTo("002-tags");
  }

  @Test
  void aRemoteIsDescribedWithoutItsCredentials() {
    box.git("init", "-q");
    assertThat(field(script("describe-remote"), "REMOTE")).isEmpty();
    box.git("remote", "add", "origin", "https://me:hunter2@github.com/acme/shop.git");
    box.git("remote", "add", "fork", "git@github.com.example.org:group/sub/shop.git");

    assertThat(script("describe-remote").ok().out())
        .contains("\"OWNER\":\"acme\",\"REPOSITORY\":\"shop\",\"IS_GITHUB\":\"true\"")
        .doesNotContain("hunter2");
    assertThat(script("describe-remote", "fork").ok().out())
        .contains("\"OWNER\":\"group/sub\",\"REPOSITORY\":\"shop\",\"IS_GITHUB\":\"false\"");
  }
}
