package dev.specify.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfTest {
  @TempDir Path temporary;

  @Test
  void checkAndUpgradeNameTheCheckoutAndNeedNoProject() {
    Sandbox box = new Sandbox(temporary);

    assertThat(box.run("self", "check", "--json").ok().json().get("installation").asText())
        .isEqualTo("checkout");
    Run upgrade = box.run("self", "upgrade", "--dry-run").ok();
    assertThat(upgrade.out()).contains("runs from the checkout " + Repository.ROOT);
    assertThat(upgrade.err()).contains("nothing was changed");
    box.refused("self", "upgrade", "--tag", "latest").failsWith("not a release tag");
  }

  @Test
  void aCloneIsUpdatedWithGit() {
    Sandbox box = new Sandbox(temporary);
    box.write("my tools/specify", "");
    box.write("my tools/.git/HEAD", "");
    Path root = box.path("my tools");

    assertThat(
            Installation.of(root.resolve("core/target/launcher/specify/lib/specify.jar"))
                .commands(Optional.of("v1.2.3")))
        .containsExactly(
            "git -C '" + root + "' fetch --tags",
            "git -C '" + root + "' checkout v1.2.3",
            "'" + root + "/specify' version");
  }

  @Test
  void anInstallationIsMadeAgainFromItsOrigin() {
    Sandbox box = new Sandbox(temporary);
    box.write("lib/specify/bin/specify", "");
    box.write("lib/specify/origin", "ssh://example.org/it's.git\n");
    Installation copy = Installation.of(box.path("lib/specify/lib/specify.jar"));

    assertThat(copy.commands(Optional.of("v1.2.3")))
        .singleElement()
        .asString()
        .contains("--branch v1.2.3 'ssh://example.org/it'", "--prefix " + box.root + ")");

    box.write("lib/specify/origin", box.path("unpacked source") + "\n");
    assertThat(copy.instruction(Optional.empty())).contains("not a git repository");
    assertThat(copy.commands(Optional.empty()))
        .containsExactly("./install.sh --prefix " + box.root);
  }

  @Test
  void aJarIsBuiltAgainAndReplaced() {
    assertThat(Installation.of(Path.of("/opt/specify.jar")).commands(Optional.empty()))
        .containsExactly(
            "git pull --ff-only",
            "mvn -q -DskipTests package",
            "cp core/target/specify.jar /opt/specify.jar");
  }
}
