package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens during a change, the project ends wholly before it or wholly after it. */
class TransactionTest {
  @TempDir Path temporary;
  private Sandbox box;
  private Path saved;
  private Map<String, String> before;
  private Map<String, String> after;
  private Object[] command;

  /** Fails the nth write. If the process is to "die", nothing that it tries afterwards works. */
  private static final class FailingDisk implements Disk {
    private final boolean dies;
    private int left;

    FailingDisk(int nth, boolean dies) {
      this.left = nth;
      this.dies = dies;
    }

    boolean failed() {
      return left < 0;
    }

    private void count() throws IOException {
      if (--left == -1 || (dies && failed())) {
        throw new IOException("No space left on device");
      }
    }

    @Override
    public void create(Path file, Blob content, boolean durable) throws IOException {
      if (left == 0) {
        Files.write(file, Arrays.copyOf(content.bytes(), content.bytes().length / 2));
      }
      count();
      Disk.REAL.create(file, content, durable);
    }

    @Override
    public void move(Path from, Path to) throws IOException {
      count();
      Disk.REAL.move(from, to);
    }

    @Override
    public void delete(Path path) throws IOException {
      count();
      Disk.REAL.delete(path);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
      count();
      Disk.REAL.createFolder(folder);
    }
  }

  private void prepare(String change, int extraFiles) {
    box = Sandbox.project(temporary, "claude", "--ai-skills");
    box.add(
            Pack.simple("old")
                .config("a: 1\n")
                .hook("after_plan", "")
                .file("docs", "file")
                .file("data/a", "folder"))
        .ok();
    box.write(".specify/extensions/old/old-config.yml", "a: mine\n");
    Pack pack =
        switch (change) {
          case "extension" -> Pack.simple("demo").config("b: 1\n").hook("before_plan", "");
          case "preset" ->
              Pack.preset("p")
                  .layer("command", "speckit.plan", "append", "More")
                  .layer("template", "spec-template", "", "Spec");
          default ->
              Pack.extension("old")
                  .version("2")
                  .command("other", "Other")
                  .file("docs/a", "folder")
                  .file("data", "file");
        };
    IntStream.range(0, extraFiles).forEach(i -> pack.file("more/" + i, "text"));
    Path folder = pack.folderIn(box.base);
    command =
        change.equals("update")
            ? new Object[] {"extension", "update", "--yes"}
            : new Object[] {pack.kind(), "add", folder};
    saved = box.base.resolve("saved");
    Sandbox.copyTree(box.root, saved);
    before = box.timelessSnapshot();
    box.run(command).ok();
    after = box.timelessSnapshot();
    restore();
  }

  private void restore() {
    Sandbox.deleteTree(box.root);
    Sandbox.copyTree(saved, box.root);
  }

  /** Runs the next command, checks the project, and resets it. Returns whether it was "after". */
  private boolean settle() {
    box.on(Disk.REAL).run("extension", "list").ok();
    Map<String, String> state = box.timelessSnapshot();
    if (state.equals(after)) {
      restore();
      return true;
    }
    assertThat(state).isEqualTo(before);
    return false;
  }

  @ParameterizedTest
  @CsvSource({
    "extension,false",
    "extension,true",
    "preset,false",
    "preset,true",
    "update,false",
    "update,true"
  })
  void everySingleWriteMayFail(String change, boolean dies) {
    prepare(change, 0);
    int writes = 0;
    for (boolean failed = true; failed; writes++) {
      FailingDisk disk = new FailingDisk(writes, dies);

      Run run = box.on(disk).run(command);

      failed = disk.failed();
      if (run.exit() != 0 && !dies) {
        run.failsWith("No space left", "nothing was changed");
        assertThat(box.timelessSnapshot()).isEqualTo(before);
      }
      assertThat(settle()).as("applied after failing write " + writes).isEqualTo(run.exit() == 0);
    }
    assertThat(writes).isGreaterThan(25);
  }

  @Test
  void everyWriteOfTheRecoveryMayFailToo() {
    prepare("update", 0);
    int last = 0;
    while (box.on(new FailingDisk(last + 1, true)).run(command).exit() != 0) {
      settle();
      last++;
    }
    settle();
    int writes = 0;
    for (boolean failed = true; failed; writes++) {
      box.on(new FailingDisk(last, true)).run(command).exits(1);
      FailingDisk disk = new FailingDisk(writes, true);

      box.on(disk).run("extension", "list");

      failed = disk.failed();
      assertThat(settle()).isFalse();
    }
    assertThat(writes).isGreaterThan(15);
  }

  @Test
  void anEditMadeBetweenTheCrashAndTheRecoveryIsSaved() {
    prepare("preset", 0);
    String plan = ".claude/skills/speckit-plan/SKILL.md";
    for (int nth = 0; !box.has(plan) || !box.read(plan).contains("More"); nth++) {
      settle();
      box.on(new FailingDisk(nth, true)).run(command).exits(1);
    }
    box.write(plan, "Mine");

    Run run = box.on(Disk.REAL).run("preset", "list").ok();

    assertThat(run.err()).contains("interrupted", ".specify/backups/");
    assertThat(box.backupsOf(plan)).containsExactly("Mine");
    assertThat(box.read(plan)).isEqualTo(before.get(plan));
  }

  @ParameterizedTest
  @ValueSource(strings = {"extension", "preset", "update"})
  void theRealProcessMayBeKilledAtAnyMoment(String change) throws InterruptedException {
    prepare(change, 300);
    Random random = new Random(1);
    int caughtMidway = 0;
    for (int kill = 0; kill < 8 || (caughtMidway == 0 && kill < 40); kill++) {
      Process process = box.start(command);
      // Most of a run is the JVM's start, so count from the first write, or from the journal.
      String signal =
          kill % 2 == 0 ? ".specify/.transaction" : ".specify/.transaction/journal.json";
      while (process.isAlive() && !box.has(signal)) {
        Thread.onSpinWait();
      }
      Thread.sleep(random.nextInt(60));
      process.destroyForcibly().waitFor();

      caughtMidway += box.has(".specify/.transaction/journal.json") ? 1 : 0;
      settle();
    }
    assertThat(caughtMidway).isPositive();
    box.run(command).ok();
    assertThat(box.timelessSnapshot()).isEqualTo(after);
  }

  @Test
  void eightParallelAddsAllLand() {
    box = Sandbox.project(temporary, "claude");
    List<String> ids = IntStream.range(0, 8).mapToObj(i -> "ext" + i).toList();
    List<Path> folders =
        ids.stream().map(id -> Pack.simple(id).hook("after_plan", "").folderIn(box.base)).toList();

    List<Process> processes =
        folders.stream().map(folder -> box.start("extension", "add", "--dev", folder)).toList();
    processes.forEach(process -> Sandbox.finish(process).ok());

    for (String file :
        List.of(
            ".specify/extensions/.registry",
            ".specify/extensions.yml",
            ".claude/commands/speckit.plan.md")) {
      assertThat(box.read(file)).contains(ids);
    }
    assertThat(box.snapshot(".claude/commands")).hasSize(1 + 10 + 8);
    box.run("sync", "--check").ok();
  }

  @Test
  void aCommandWaitsForTheLockAndSaysSo() throws IOException {
    box = Sandbox.project(temporary, "claude");
    Process process;
    try (FileChannel lock =
        FileChannel.open(box.path(".specify/.lock"), StandardOpenOption.WRITE)) {
      lock.lock();
      process = box.start("extension", "add", "bug");

      assertThat(process.errorReader().readLine()).contains("waiting for another specify command");
      assertThat(box.has(".specify/extensions")).isFalse();
    }
    Sandbox.finish(process).ok();
  }
}
