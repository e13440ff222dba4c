package dev.specify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in real shells, on a terminal. */
class CompletionTest {
  private record Line(String typed, String completed) {}

  private static final List<Line> LINES =
      List.of(
          new Line("ext\tset-\t--dry\t", "extension set-priority --dry-run"),
          new Line("--offline workflow step cat\trem\t", "--offline workflow step catalog remove"),
          new Line("init status --ai clau\t--script s\t", "init status --ai claude --script sh"),
          new Line("init --ai=gem\t--no-g\t", "init --ai=gemini --no-git"),
          new Line("init --ai claude,qw\t", "init --ai claude,qwen"),
          new Line("lint --format sa\t", "lint --format sarif"),
          new Line("integration install --json openc\t", "integration install --json opencode"),
          new Line("integration install qwen openc\t", "integration install qwen openc"),
          new Line("mcp unin\t", "mcp uninstall"),
          new Line("mcp --specs inst\t", "mcp --specs inst"),
          new Line("script setup-p\t", "script setup-plan"),
          new Line("preset add my-\t", "preset add my-preset.zip"),
          new Line("init --skip\t", "init --skip"));

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bash | --norc | source ./_specify
          zsh  | -f     | autoload compinit; compinit -u -D; source ./_specify
          zsh  | -f     | fpath=($PWD $fpath); autoload compinit; compinit -u -D
          """)
  void tabCompletesCommandsOptionsAndValues(
      String shell, String plain, String load, @TempDir Path temporary) throws IOException {
    Sandbox box = new Sandbox(temporary).variable("TERM", "vt100");
    assumeTrue(
        box.exec("sh", "-c", "command -v " + shell + " && script --version").exit() == 0,
        "needs " + shell + ", and util-linux's script");
    box.write("_specify", box.run("completion", shell).ok().out());
    box.write("my-preset.zip", "");
    String keys =
        load
            + "\nspecify() { echo \"$*\" >>lines; }\n"
            + LINES.stream().map(it -> "specify " + it.typed() + "\n").collect(joining())
            + "exit\n";

    Process terminal = box.startProgram("script", "-qec", shell + " " + plain + " -i", "/dev/null");
    terminal.getOutputStream().write(keys.getBytes(UTF_8));
    terminal.getOutputStream().flush();
    String screen = new String(terminal.getInputStream().readAllBytes(), UTF_8);
    Sandbox.finish(terminal).ok();

    assertThat(box.read("lines").lines())
        .as(screen)
        .containsExactlyElementsOf(LINES.stream().map(Line::completed).toList());
  }

  @Test
  void anotherShellIsRefused(@TempDir Path temporary) {
    assertThat(new Sandbox(temporary).run("completion", "fish").exits(2).err())
        .contains("choose from bash, zsh");
  }
}
