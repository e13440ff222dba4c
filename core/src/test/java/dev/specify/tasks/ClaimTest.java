package dev.specify.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClaimTest extends WithFeature {
  @Test
  void eightProcessesInTwoWorktreesNeverGetTheSameTask() {
    parallelTasks(6, "");
    Path other = worktree();

    List<Process> processes =
        IntStream.range(0, 8)
            .mapToObj(n -> box.in(n % 2 == 0 ? box.root : other).start("task", "claim", "--json"))
            .toList();
    List<Run> runs = processes.stream().map(Sandbox::finish).toList();

    assertThat(runs.stream().filter(it -> it.exit() == 0).map(it -> it.json().get("id").asText()))
        .containsExactlyInAnyOrder("T001", "T002", "T003", "T004", "T005", "T006");
    assertThat(runs)
        .filteredOn(it -> it.exit() != 0)
        .hasSize(2)
        .allSatisfy(it -> it.failsWith("no task is ready"));
    assertThat(box.in(box.root).git("status", "--porcelain").out()).isEmpty();
  }

  @Test
  void aTaskFinishedInOneWorktreeIsNotHandedOutInAnother() {
    tasks("- [ ] T001 One", "- [ ] T002 Two");
    Path other = worktree();
    box.in(other).run("task", "done", "T001").ok();
    box.git("commit", "-am", "One");

    box.in(box.root).run("task", "claim", "T001").failsWith("finished in " + other);
    assertThat(ready()).isEmpty();
    box.git("merge", "other");
    assertThat(ready()).containsExactly("T002");
  }

  @Test
  void whatIsHeldFinishedOrNotReadyIsRefusedUnlessForced() {
    tasks("- [x] T001 One", "- [ ] T002 Two", "- [ ] T003 Three");
    box.run("task", "claim", "T002").ok();

    box.refused("task", "claim", "T001").failsWith("T001 is finished");
    box.refused("task", "claim", "T002").failsWith("claimed by anonymous-");
    box.refused("task", "claim", "T003").failsWith("waits for T002");
    assertThat(next().get("claimed").findValuesAsText("id")).containsExactly("T002");
    assertThat(next().get("reason").asText()).startsWith("T002 is claimed by");
    box.run("task", "release", "T002").ok();
    assertThat(ready()).containsExactly("T002");
    box.run("task", "claim", "T003", "--force").ok();
  }

  @Test
  void aNamedClaimIsItsOwners() {
    parallelTasks(2, "");
    box.run("task", "claim", "T001", "--owner", "ann").ok();
    box.run("task", "claim", "T001", "--owner", "ann").ok();

    box.refused("task", "release", "T001").failsWith("claimed by ann");
    box.refused("task", "done", "T001", "--owner", "bob").failsWith("claimed by ann");
    box.run("task", "done", "T001", "--owner", "ann").ok();
    box.edit(TASKS, text -> text.replace("[X]", "[ ]"));
    assertThat(ready()).containsExactly("T001", "T002");
  }

  @Test
  void aClaimExpires() throws InterruptedException {
    parallelTasks(1, "");
    box.run("task", "claim", "--ttl", "soon").exits(2);
    box.run("task", "claim", "--ttl", "1s").ok();

    Thread.sleep(1100);

    assertThat(ready()).containsExactly("T001");
  }

  @Test
  void claimsOfANewerFormatAreLeftAlone() {
    parallelTasks(2, "");
    box.run("task", "claim").ok();
    String file =
        box.snapshot().keySet().stream()
            .filter(it -> it.endsWith(".json"))
            .findFirst()
            .orElseThrow();
    box.write(file, "{\"version\": 2}");

    box.refused("task", "claim").failsWith("newer version");
    box.refused("task", "done", "T001").failsWith("newer version");
  }

  private Path worktree() {
    Path other = box.base.resolve("other");
    box.git("init");
    box.git("add", ".");
    box.git("commit", "-m", "Start");
    box.git("worktree", "add", other.toString(), "-b", "other");
    return other;
  }
}
