package dev.specify.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that are processes of their own, and are stopped. */
class BuildKillTest extends WithAgent {
  /** Kills the build the first time that each named point is reached, and fails what it was in. */
  private static final String POINT =
      """
      #!/bin/sh
      [ -f "$OUTSIDE/pid" ] && mkdir "$OUTSIDE/point-$1" 2>/dev/null || exit 0
      kill -9 "$(cat "$OUTSIDE/pid")"
      [ -z "$2" ] || sleep 600
      exit 1
      """;

  @ParameterizedTest
  @ValueSource(strings = {"--commit", "--jobs=2"})
  void killedInEachProgramThatItRunsItEndsAsIfUndisturbed(String mode, @TempDir Path other)
      throws Exception {
    arrange();
    box.run("build", "--review", mode).ok();
    List<Object> undisturbed = endState();
    open(other);
    arrange();

    int kills = 0;
    StringBuilder said = new StringBuilder();
    for (; ; kills++) {
      List<String> command =
          new ArrayList<>(List.of("sh", "-c", "echo $$ > \"$OUTSIDE/pid\"; exec \"$@\"", "sh"));
      command.addAll(Sandbox.javaCommand());
      command.addAll(List.of("build", "--review", mode));
      Run run = box.exec(command.toArray());
      said.append(run.err());
      if (run.exit() != 137) {
        run.ok();
        break;
      }
    }

    assertThat(kills).isGreaterThanOrEqualTo(5);
    assertThat(said).contains("undid changes to " + TASKS);
    assertThat(endState()).isEqualTo(undisturbed);
  }

  private void arrange() {
    outside("point", POINT);
    tasks(
        task("T001", "[P] One"),
        task(
            "T002",
            "[P] Two",
            "$OUTSIDE/point check-$(ls T00?.txt | wc -l | tr -d ' ') wait; grep -q good T002.txt"));
    commitProject();
    agent(
        """
        [ $task = T001 ] && { touch T001.txt; echo VERDICT: APPROVE; exit; }
        if [ $role = Review ]; then $OUTSIDE/point review wait; echo VERDICT: APPROVE; exit; fi
        case $prompt in *'attempt failed'*) echo good;; *) echo bad;; esac > T002.txt
        echo '- [x] T002 Two' > specs/001-links/tasks.md
        $OUTSIDE/point agent wait
        """);
    outside(
        "project/.git/hooks/pre-commit",
        "#!/bin/sh\n[ ! -d .git ] || $OUTSIDE/point before-commit\n");
    outside(
        "project/.git/hooks/post-commit",
        "#!/bin/sh\n[ ! -d .git ] || $OUTSIDE/point after-commit\n");
  }

  /** Between programs, the steps are writes. From the chosen one on, none reaches the disk. */
  @ParameterizedTest
  @ValueSource(strings = {"--commit", "--jobs=2"})
  void cutOffAtEachWriteItEndsAsIfUndisturbed(String mode, @TempDir Path others) {
    tasks(task("T001", "One"));
    commitProject();
    Path start = box.base;
    List<List<Object>> ends = new ArrayList<>();
    for (boolean cut = true; cut; ) {
      open(Sandbox.unchecked(() -> Files.createTempDirectory(others, "at")));
      Sandbox.copyTree(start, box.base);
      cut = box.on(new DyingDisk(ends.size())).run("build", mode).exit() != 0;
      box.on(Disk.REAL).run("build", mode).ok();
      ends.add(endState());
    }

    assertThat(ends).hasSizeGreaterThan(8).containsOnly(ends.get(ends.size() - 1));
  }

  @Test
  void aSecondBuildIsRefusedAndAnInterruptedOneTidiesUp() throws Exception {
    Process build = startUntilTheAgentWorks();
    long agent = Long.parseLong(Files.readString(box.base.resolve("agent-pid")).strip());

    box.run("build").failsWith("another `specify build` is running");
    build.toHandle().destroy();

    assertThat(Sandbox.finish(build).err()).contains("undid changes");
    assertThat(ProcessHandle.of(agent).filter(ProcessHandle::isAlive)).isEmpty();
    assertThat(box.read(TASKS)).contains("[ ] T001");
    assertThat(box.run("task", "next", "--json").json().get("claimed")).isEmpty();
    agent("touch T001.txt");
    box.run("build", "--commit").ok();
  }

  @Test
  void whatTheUserChangesAfterAKillIsNotTakenForTheAgentsWork() throws Exception {
    startUntilTheAgentWorks().destroyForcibly().waitFor();
    box.run("build", "--dry-run").failsWith("changed after an agent began T001");
    Instant end = Heartbeat.end(box.path(".specify/builds/001-links/alive"));
    do {
      Thread.sleep(50);
      box.write("mine.txt", "the user's");
    } while (!Files.getLastModifiedTime(box.path("mine.txt")).toInstant().isAfter(end));

    box.run("build", "--commit").failsWith("undid changes", "not committed: mine.txt\n");
  }

  private Process startUntilTheAgentWorks() throws Exception {
    tasks(task("T001", "Work"));
    commitProject();
    agent(
        """
        touch half.txt; echo '- [x] T001' > specs/001-links/tasks.md
        echo $$ > $OUTSIDE/agent-pid; touch $OUTSIDE/working; exec sleep 600
        """);
    Process build = box.start("build", "--commit");
    while (!Files.exists(box.base.resolve("working"))) {
      assertThat(build.isAlive()).isTrue();
      Thread.sleep(20);
    }
    return build;
  }

  private List<Object> endState() {
    Map<String, String> files = box.snapshot();
    files
        .keySet()
        .removeIf(it -> it.matches("\\.git/.*|\\.specify/builds/.*(run-|alive|\\.index|\\.tmp).*"));
    files.replaceAll((name, text) -> text.replaceAll("\"commit\": \"\\w+\"", "COMMIT"));
    return List.of(
        files,
        history(),
        git("status", "--porcelain"),
        git("branch"),
        git("worktree", "list").size(),
        box.run("task", "list", "--json").ok().out(),
        box.snapshot(".git/specify/claims").values().stream()
            .flatMap(String::lines)
            .filter(it -> it.contains("\"finished\""))
            .toList());
  }

  /** Lets so many files be put in place or deleted. */
  private static final class DyingDisk implements Disk {
    private final AtomicInteger left;

    DyingDisk(int changes) {
      left = new AtomicInteger(changes);
    }

    @Override
    public void create(Path file, Blob content, boolean durable) throws IOException {
      REAL.create(file, content, false);
    }

    @Override
    public void move(Path from, Path to) throws IOException {
      // Nothing reads the records of a run again.
      if (!to.toString().contains("/attempt-")) {
        count();
      }
      REAL.move(from, to);
    }

    @Override
    public void delete(Path path) throws IOException {
      if (Files.exists(path)) {
        count();
      }
      REAL.delete(path);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
      REAL.createFolder(folder);
    }

    private void count() throws IOException {
      if (left.getAndDecrement() <= 0) {
        throw new IOException("the power is off");
      }
    }
  }
}
