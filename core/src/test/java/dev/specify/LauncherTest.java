package dev.specify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.io.ShellWords;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The `specify` and `install.sh` scripts, in a copy of the checkout that has never been built. */
class LauncherTest {
  @TempDir Path temporary;

  private Path checkout(Sandbox box) {
    Path copy = box.base.resolve("a checkout");
    for (String part :
        List.of(
            "specify",
            "install.sh",
            "LICENSE",
            ".gitignore",
            "dist",
            "bundles",
            "pom.xml",
            ".mvn",
            "core/pom.xml",
            "core/src/main",
            "core/src/build",
            "templates",
            "scripts",
            "extensions",
            "presets",
            "workflows",
            "catalog")) {
      Sandbox.copyTree(Repository.ROOT.resolve(part), copy.resolve(part));
    }
    return copy;
  }

  @Test
  void buildsOnFirstUseThenInstallsAndUpdates() throws IOException {
    Sandbox box =
        new Sandbox(temporary)
            .variable("LC_ALL", "C")
            .variable("JAVA_HOME", System.getProperty("java.home"));
    assumeTrue(box.exec("sh", "-c", "command -v mvn").exit() == 0, "needs mvn on the PATH");
    box.variable(
        "MAVEN_OPTS",
        "-Duser.home="
            + System.getProperty("user.home")
            + " -Dmaven.repo.local="
            + System.getProperty("localRepository"));
    Path checkout = checkout(box);
    Path link =
        Files.createSymbolicLink(box.home.resolve("link"), Path.of("../a checkout/specify"));

    Run first = box.exec(link, "init", "订单 é", "--ai", "claude", "--preset", "lean").ok();
    assertThat(first.err()).contains("Building");
    assertThat(first.out()).startsWith("Set up " + box.path("订单 é"));

    Run second = box.in(box.path("订单 é")).exec(link, "extension", "info", "bug").ok();
    assertThat(second.err()).isEmpty();
    assertThat(second.out()).contains("bug");

    assertThat(box.exec(link, "self", "check").ok().out()).contains("the checkout " + checkout);
    assertThat(checkout.resolve("core/target/launcher/specify/lib/class-data"))
        .isNotEmptyDirectory();
    assertThat(checkout.resolve("core/target/quick/dist")).isEmptyDirectory();

    box.variable("SPECIFY_CLASS_DATA", "off");
    Path installed = installsOverAnotherProgram(box, checkout);
    noticesEachKindOfChange(box, checkout);
    updatesWithTheDocumentedCommand(box, checkout, installed);
  }

  private static Path installsOverAnotherProgram(Sandbox box, Path checkout) {
    Path program = box.home.resolve(".local/bin/specify");
    Path installer = checkout.resolve("install.sh");
    Sandbox.write(program, "theirs".getBytes(UTF_8));

    box.exec(installer).failsWith("is another program", "--force");
    assertThat(box.exec(installer, "--force", "--dry-run").ok().out()).contains("Would install");
    assertThat(program).hasContent("theirs");

    assertThat(box.exec(installer, "--force").ok().out())
        .contains("Installed specify 1.0.1", "export PATH='" + program.getParent());
    assertThat(program.resolveSibling("specify.previous")).hasContent("theirs");
    return program;
  }

  /** With a Maven that fails, since only the decision to build is in question. */
  private static void noticesEachKindOfChange(Sandbox box, Path checkout) throws IOException {
    Path maven = box.base.resolve("failing/mvn");
    Sandbox.write(maven, "#!/bin/sh\necho no luck; exit 1\n".getBytes(UTF_8));
    maven.toFile().setExecutable(true);
    box.variable("PATH", maven.getParent() + ":" + System.getenv("PATH"));
    Path launcher = checkout.resolve("specify");
    Path folder = checkout.resolve("templates");
    FileTime before = Files.getLastModifiedTime(folder);

    Files.move(folder.resolve("gitignore"), folder.resolve("renamed"));
    box.exec(launcher, "--version").failsWith("no luck", "the build failed");
    Files.move(folder.resolve("renamed"), folder.resolve("gitignore"));
    Files.setLastModifiedTime(folder, before);
    assertThat(box.exec(launcher, "--version")).isEqualTo(new Run(0, "specify 1.0.1\n", ""));

    Files.writeString(folder.resolve("gitignore"), "newer\n");
    box.exec(launcher, "--version").failsWith("the build failed");
  }

  private static void updatesWithTheDocumentedCommand(Sandbox box, Path checkout, Path installed)
      throws IOException {
    box.variable("PATH", installed.getParent() + ":" + System.getenv("PATH")).in(checkout);
    box.git("init", "-q");
    box.git("add", ".");
    box.git("commit", "-qm", "Newer");
    String command =
        Files.readAllLines(Repository.ROOT.resolve("docs/install.md")).stream()
            .filter(line -> line.contains("git clone -q URL"))
            .findFirst()
            .orElseThrow()
            .replace("URL", ShellWords.quote("file://" + checkout));

    assertThat(box.in(box.path("订单 é")).exec("sh", "-c", command).ok().out())
        .isEqualTo("Installed specify 1.0.1 as " + installed + "\n");
    Sandbox.deleteTree(checkout);

    box.exec("sh", "-c", "specify sync").ok();
    assertThat(box.read("订单 é/.specify/.gitignore")).isEqualTo("newer\n");
    assertThat(box.exec(installed, "self", "upgrade").ok().out())
        .contains(command.replaceFirst("\\)$", " --prefix "));
  }

  @Test
  void saysWhatToInstallIfJavaIsMissingOrTooOld() {
    Sandbox box = new Sandbox(temporary);
    Path launcher = checkout(box).resolve("specify");
    Path old = box.base.resolve("old/bin/java");
    Sandbox.write(old, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n".getBytes(UTF_8));
    old.toFile().setExecutable(true);

    box.variable("JAVA_HOME", box.base.resolve("old").toString())
        .exec(launcher)
        .failsWith("is 1.8.0_392", "install a JDK, 17 or later");
    box.variable("JAVA_HOME", "")
        .variable("PATH", box.home.toString())
        .exec(launcher)
        .failsWith("Java was not found");
  }
}
