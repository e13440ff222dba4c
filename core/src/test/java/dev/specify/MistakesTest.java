package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer types, and the next step that the answer must name. */
class MistakesTest {
  private static Sandbox project;

  @BeforeAll
  static void setUp(@TempDir Path temporary) {
    project = Sandbox.project(temporary, "codex", "--extension", "bug");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan                          | 2 | `/speckit.plan` is a command for your agent
          /speckit.bug.fix              | 2 | `/speckit.bug.fix` is a command for your agent
          tasks                         | 2 | did you mean `task`
          stauts                        | 2 | did you mean `status`
          install git                   | 2 | `specify extension add` or `specify preset add`
          extension install git         | 2 | did you mean `specify extension add`?
          integration add gemini        | 2 | did you mean `specify integration install`?
          agents                        | 2 | did you mean `specify integration`?
          catalog list                  | 2 | `specify extension catalog list` or
          task                          | 2 | choose from list, next
          --json status                 | 2 | put `--json` after the command
          init demo claude              | 2 | name the option that it is for
          init demo --agent claude      | 2 | did you mean `--ai=AGENTS`
          extension add --url x         | 2 | did you mean `--from=URL`
          extension add lean            | 1 | `specify preset add lean`
          extension add team            | 1 | `specify bundle install team`
          preset add git                | 1 | `specify extension add git`
          bundle install git            | 1 | `specify extension add git`
          workflow add lean             | 1 | `specify preset add lean`
          extension remove bgu          | 1 | did you mean `bug`
          preset disable lean           | 1 | `specify preset search`
          bundle remove team            | 1 | `specify bundle search`
          bundle update                 | 1 | `specify bundle list`
          integration use gemini        | 1 | `specify integration install`
          integration search zzzz       | 0 | `specify integration list`
          task next                     | 1 | start one with $speckit-specify
          trace                         | 1 | start one with $speckit-specify
          build                         | 1 | start one with $speckit-specify
          preset list                   | 0 | `specify preset search`
          preset resolve spec           | 0 | spec-template
          preset resolve x --type skill | 2 | template, command, script
          hook list nope                | 0 | `specify hook list`
          search zebra                  | 0 | try other words
          workflow overlay list speckit | 0 | `specify workflow overlay add FILE`
          """)
  void inAProject(String typed, int exit, String next) {
    assertHints(project, typed, exit, next);
  }

  @ParameterizedTest
  @CsvSource({"status", "lint", "task next", "search x", "extension list", "doctor", "build"})
  void outsideAProject(String typed, @TempDir Path temporary) {
    assertHints(new Sandbox(temporary), typed, 1, "`specify init --here`");
  }

  private static void assertHints(Sandbox box, String typed, int exit, String next) {
    Run run = box.run((Object[]) typed.split(" ")).exits(exit);
    assertThat(run.err().lines().filter(line -> line.startsWith("hint: ")))
        .anySatisfy(hint -> assertThat(hint).contains(next));
  }
}
