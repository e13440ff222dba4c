package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import org.junit.jupiter.api.Test;

class GitCommitTest extends WithGitExtension {
  private static final String TOKEN = "ghp_" + "a".repeat(36);

  @Test
  void theFirstCommitTakesNoFileOfTheUsersAndNoSecret() {
    box.write("notes.txt", "the password is swordfish");
    box.write(".claude/settings.local.json", "{}");
    box.write(".specify/extensions/jira/jira-config.yml", "api_token: abcdefgh1234\n");
    script("initialize-repo", "--dry-run").ok();
    assertThat(box.has(".git")).isFalse();

    assertThat(field(script("initialize-repo"), "LEFT_OUT")).endsWith("jira-config.yml");

    assertThat(gitLines("status", "--porcelain", "-uall"))
        .containsExactly(
            "?? .claude/settings.local.json",
            "?? .specify/extensions/jira/jira-config.yml",
            "?? notes.txt");
    assertThat(field(script("initialize-repo"), "STATUS")).isEqualTo("skipped");
    assertThat(gitLines("log", "--format=%s")).containsExactly("[Spec Kit] Initial commit");
  }

  @Test
  void anEmptyRepositoryGetsItsFirstCommitOnlyIfTheUserHasNotBegunOne() {
    box.git("init", "-q", "..");
    assertThat(field(script("initialize-repo"), "DETAIL")).contains("larger repository");
    box.git("init", "-q");
    box.git("remote", "add", "origin", "../elsewhere");
    assertThat(field(script("initialize-repo"), "DETAIL")).contains("remote");
    box.git("remote", "remove", "origin");
    box.write("mine.txt", "");
    box.git("add", "mine.txt");
    assertThat(field(script("initialize-repo"), "DETAIL")).contains("staged");
    box.git("rm", "--cached", "mine.txt");

    box.write("../home/.gitconfig", "[user]\nuseConfigOnly = true\n");
    script("initialize-repo").failsWith("user.name");
    box.git("config", "user.name", "Ann");
    box.git("config", "user.email", "ann@example.org");
    assertThat(field(script("initialize-repo"), "STATUS")).isEqualTo("committed");
  }

  @Test
  void commitHooksAreInNoPromptUntilTheyAreEnabled() {
    String plan = ".claude/commands/speckit.plan.md";
    assertThat(box.read(plan)).doesNotContain("Extension Hooks");
    assertThat(box.read(".claude/commands/speckit.specify.md"))
        .contains("EXECUTE_COMMAND: speckit.git.feature");
    commitAll();
    configure("auto_commit:\n  default: true\n");
    assertThat(script("create-new-feature-branch", "a").ok().err()).contains("hook enable");

    box.run("hook", "enable", "speckit.git.commit").ok();

    assertThat(box.read(plan)).contains("/speckit.git.commit");
    assertThat(script("create-new-feature-branch", "b").ok().err()).isEmpty();
  }

  @Test
  void anEventsOwnSettingWinsOverTheDefault() {
    commitAll();
    box.write("a.txt", "");
    assertThat(field(script("auto-commit", "after_plan"), "STATUS")).isEqualTo("skipped");
    configure(
        """
        auto_commit:
          default: true
          after_tasks: {enabled: false}
          after_plan:
            message: "Plan #1: $(id) `id`"
        """);
    assertThat(field(script("auto-commit", "after_tasks"), "STATUS")).isEqualTo("skipped");
    assertThat(script("auto-commit", "after_plan", "--dry-run").ok().err()).contains("a.txt");

    script("auto-commit", "after_plan").ok();

    assertThat(gitLines("log", "--format=%s")).containsExactly("Plan #1: $(id) `id`", "Work");
    assertThat(field(script("auto-commit", "after_plan"), "DETAIL")).contains("nothing");
  }

  @Test
  void secretsStayOutEvenIfStagedAndEverythingElseGoesIn() {
    box.write("gone.txt", "old");
    box.write("out.log", "log");
    commitAll();
    box.delete("gone.txt");
    box.git("rm", "--cached", "out.log");
    box.write(".gitignore", "*.log\n");
    box.write("-odd [name]*.txt", "new");
    box.write(".env.example", "KEY=");
    box.write("app/.env", "KEY=1");
    box.write("client.js", TOKEN);
    box.git("add", "client.js");

    Run run = script("auto-commit", "manual");

    assertThat(field(run, "LEFT_OUT")).isEqualTo("app/.env, client.js");
    assertThat(gitLines("show", "--name-status", "--format="))
        .containsExactly(
            "A\t-odd [name]*.txt", "A\t.env.example", "A\t.gitignore", "D\tgone.txt", "D\tout.log");
    assertThat(gitLines("status", "--porcelain")).containsExactly("A  client.js", "?? app/");
  }

  @Test
  void aConventionalMessageIsRequiredAndItsFileIsNotCommitted() {
    commitAll();
    configure("commit_style: conventional\nauto_commit: {default: true}\n");
    assertThat(field(script("auto-commit", "after_plan", "--dry-run"), "STATUS"))
        .isEqualTo("needs-message");
    script("auto-commit", "after_plan").failsWith("--message-file");
    box.write("message.txt", "docs: plan\n");

    script("auto-commit", "after_plan", "--message-file", "message.txt").ok();

    assertThat(gitLines("log", "-1", "--format=%s")).containsExactly("docs: plan");
    assertThat(gitLines("status", "--porcelain")).containsExactly("?? message.txt");
  }

  @Test
  void aRefusedCommitOrAMergeLeavesTheIndexAsItWas() {
    commitAll();
    box.git("checkout", "-qb", "topic");
    box.write("a.txt", "");
    commitAll();
    box.git("checkout", "-q", "main");
    box.write("b.txt", "");
    box.write(".git/hooks/pre-commit", "#!/bin/sh\necho not today\nexit 1\n");
    box.path(".git/hooks/pre-commit").toFile().setExecutable(true);

    script("auto-commit", "manual").failsWith("not today");
    box.git("merge", "--no-commit", "--no-ff", "topic");
    assertThat(field(script("auto-commit", "manual"), "DETAIL")).contains("merge");

    assertThat(gitLines("status", "--porcelain")).containsExactly("A  a.txt", "?? b.txt");
  }

  @Test
  void aProjectInALargerRepositoryCommitsOnlyItsOwnFolderAlsoInAWorktree() {
    box.git("init", "-q", "..");
    box.git("add", ".");
    box.git("commit", "-qm", "Work");
    String there = field(script("create-new-feature-branch", "--worktree", "albums"), "WORKTREE");
    assertThat(there).endsWith(".worktrees/001-albums/project");
    box.in(box.path(there));
    box.write(there + "/inside.txt", "");
    box.write(there + "/../outside.txt", "");
    box.git("add", "../outside.txt");

    script("auto-commit", "manual").ok();

    assertThat(gitLines("show", "--name-only", "--format=")).containsExactly("project/inside.txt");
    assertThat(gitLines("status", "--porcelain")).containsExactly("A  outside.txt");
  }
}
