package dev.specify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Output that cannot be kept is a failure. Output that nobody wants is none. */
class FullDiskTest {
  @TempDir Path temporary;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aResultThatCannotBeWrittenFailsTheCommand() {
    new Sandbox(temporary)
        .withSpecifyOnThePath()
        .exec("sh", "-c", "specify version --json >/dev/full")
        .failsWith("standard output");
  }

  @Test
  void aReaderMayStopEarly() throws IOException, InterruptedException {
    Process process = new Sandbox(temporary).start("--help");
    process.getInputStream().close();

    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aTranscriptThatCannotBeSavedTakesAllTheOutputAndThenFails() throws IOException {
    Path blocked = Files.createFile(temporary.resolve("output")).resolve("step.out");
    Transcript transcript = new Transcript(blocked, OutputStream.nullOutputStream());
    transcript.write('a');
    transcript.write('b');

    assertThat(transcript.text()).isEqualTo("ab");
    assertThatThrownBy(transcript::close).hasMessageContaining("step.out");
  }

  @Test
  void aFileThatDoesNotFitLeavesTheOldOneAndNoDraft() throws IOException {
    Path file = Files.writeString(temporary.resolve("state.json"), "old");

    UserError error = assertThrows(UserError.class, () -> WholeFile.write(file, "new", new Full()));

    assertThat(error.hint().orElseThrow()).contains("free some space");
    assertThat(file).hasContent("old");
    assertThat(temporary.toFile().list()).containsExactly("state.json");
  }

  /** Has room for names, and none for bytes. */
  private static final class Full implements Disk {
    @Override
    public void create(Path file, Blob content, boolean durable) throws IOException {
      Files.createFile(file);
      throw new IOException("No space left on device");
    }

    @Override
    public void move(Path from, Path to) throws IOException {
      REAL.move(from, to);
    }

    @Override
    public void delete(Path path) throws IOException {
      REAL.delete(path);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
      REAL.createFolder(folder);
    }
  }
}
