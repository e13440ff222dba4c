package dev.specify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The `specify` script, in a copy of the checkout that has never been built. */
class LauncherTest {
  @TempDir Path temporary;

  private Path checkout(Sandbox box) {
    Path copy = box.base.resolve("a checkout");
    for (String part :
        List.of(
            "specify",
            "pom.xml",
            ".mvn",
            "core/pom.xml",
            "core/src/main",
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
  void buildsOnFirstUseAndAgainWhenASourceIsNewer() throws IOException {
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

    Path archive = checkout.resolve("core/target/launcher/classes.jsa");
    Files.delete(archive);
    Files.writeString(archive, "stale");
    assertThat(box.exec(link, "--version")).isEqualTo(new Run(0, "specify 1.0.1\n", ""));

    Files.writeString(checkout.resolve("templates/gitignore"), "newer\n");
    assertThat(box.exec(link, "sync").ok().err()).contains("Building");
    assertThat(box.read("订单 é/.specify/.gitignore")).isEqualTo("newer\n");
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
