package dev.specify.dist;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.packages.Version;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The class-data archive changes nothing but speed, and the user never hears of it. */
@Timeout(300)
class ClassDataIT {
  private static final Run VERSION = new Run(0, "specify " + Version.CURRENT + "\n", "");
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  @TempDir Path temporary;
  private Sandbox box;
  private Path top;
  private Path specify;
  private Path cache;

  @BeforeEach
  void unpack() {
    box = new Sandbox(temporary).variable("JAVA_HOME", JDK.toString());
    top = Distribution.TAR.unpack(box, "tools");
    specify = top.resolve("bin/specify");
    cache = box.home.resolve(".cache/specify/class-data");
  }

  @Test
  void racingFirstRunsMakeOneArchiveWhichIsUsedOnlyWhileItIsRight() throws Exception {
    List<Process> racers =
        Stream.generate(() -> box.startProgram(specify, "--version")).limit(3).toList();
    assertThat(racers.stream().map(Sandbox::finish)).containsOnly(VERSION);
    while (list(cache).stream().anyMatch(it -> it.toString().endsWith(".work"))) {
      Thread.sleep(100);
    }
    assertThat(list(cache)).hasSize(1);
    box.variable("SPECIFY_CLASS_DATA", "off");
    assertThat(usesArchive()).isTrue();

    // With nothing on the PATH, any other program would fail to start, and say so.
    box.variable("PATH", "/nowhere");
    assertThat(box.exec(specify, "--version")).isEqualTo(VERSION);

    Path checksum = top.resolve("lib/specify.jar.sha256");
    String original = Files.readString(checksum);
    Files.writeString(checksum, "another" + original);
    assertThat(usesArchive()).as("for another build of the same size and time").isFalse();
    Files.writeString(checksum, original);

    Path jar = top.resolve("lib/specify.jar");
    FileTime built = Files.getLastModifiedTime(jar);
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(usesArchive()).as("for an older jar").isFalse();
    Files.setLastModifiedTime(jar, built);

    Path archive = archive();
    archive.toFile().setWritable(true);
    try (FileChannel channel = FileChannel.open(archive, WRITE)) {
      channel.truncate(channel.size() / 2);
    }
    assertThat(usesArchive()).as("once it is cut short").isFalse();

    box.variable("PATH", System.getenv("PATH")).variable("SPECIFY_CLASS_DATA", "wait");
    assertThat(usesArchive()).as("once it is made again").isTrue();
  }

  @Test
  void makingItHoldsNoneOfTheCallersPipes() throws IOException {
    // This Java does not finish making an archive until it is told to.
    Path java = box.base.resolve("slow/bin/java");
    Path release = box.base.resolve("release");
    Files.createDirectories(java.getParent());
    Files.writeString(
        java,
        """
        #!/bin/sh
        case $* in *WarmUp*) read -r _ <'%s'; exit 1 ;; esac
        exec '%s/bin/java' "$@"
        """
            .formatted(release, JDK));
    java.toFile().setExecutable(true);
    box.exec("mkfifo", release).ok();
    box.variable("JAVA_HOME", box.base.resolve("slow").toString());

    assertThat(box.exec("bash", "-c", "\"$0\" --version 3>&1 63>&1 | cat", specify))
        .isEqualTo(VERSION);

    assertThat(list(cache)).singleElement().asString().endsWith(".work");
    Files.writeString(release, "\n");
  }

  @Test
  void anotherJdkGetsAnArchiveOfItsOwn() throws IOException {
    Optional<Path> other =
        list(JDK.getParent()).stream().filter(ClassDataIT::isAnotherRelease).findFirst();
    assumeTrue(other.isPresent(), "needs a second JDK, 17 or later, beside " + JDK);
    box.variable("JAVA_HOME", other.get().toString()).variable("SPECIFY_CLASS_DATA", "wait");

    assertThat(usesArchive()).isTrue();
    Run init = box.exec(specify, "init", "--here", "--ai", "claude", "--ignore-agent-tools");
    assertThat(init.ok().err()).isEmpty();

    box.variable("JAVA_HOME", JDK.toString()).variable("SPECIFY_CLASS_DATA", "off");
    assertThat(usesArchive()).isFalse();
    // As when a version manager's shim picks another JDK behind the launcher's back.
    Path foreign = Files.copy(archive(), box.base.resolve("foreign.jsa"));
    box.variable("SPECIFY_JAVA_OPTIONS", "-XX:SharedArchiveFile=" + foreign);
    assertThat(box.exec(specify, "--version")).isEqualTo(VERSION);
  }

  private static boolean isAnotherRelease(Path jdk) {
    Path release = jdk.resolve("release");
    return Files.exists(release)
        && Sandbox.unchecked(() -> Files.readAllLines(release)).stream()
            .filter(line -> line.matches("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)\\b.*"))
            .anyMatch(line -> !line.contains("\"" + Runtime.version().feature()));
  }

  /** Also checks that the run prints what it always does. */
  private boolean usesArchive() throws IOException {
    Path log = box.base.resolve("classes.log");
    box.variable("SPECIFY_JAVA_OPTIONS", "-Xlog:class+load:file=" + log + "::filecount=0");
    assertThat(box.exec(specify, "--version")).isEqualTo(VERSION);
    box.variable("SPECIFY_JAVA_OPTIONS", "");
    return Files.readString(log).contains("dev.specify.cli.Main source: shared objects file");
  }

  private Path archive() throws IOException {
    return list(list(cache).get(0)).stream()
        .filter(it -> it.toString().endsWith(".jsa"))
        .findFirst()
        .orElseThrow();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
