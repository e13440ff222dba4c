package dev.specify.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventRunTest {
  private static final String START = "session_start: {command: speckit.demo.run}";

  @TempDir Path temporary;

  @Test
  void theScriptGetsThePayloadAndItsArgumentsAtTheProjectsRoot() {
    Sandbox box =
        project("cat; printf '|%s' \"$PWD\" \"$@\" \"$SPECIFY_EVENT\"; echo oh >&2; exit 7");
    assertThat(run(box.in(box.path(".claude")).typing("{\"é\": 1}")))
        .isEqualTo(new Run(7, "{\"é\": 1}|" + box.root + "|a b|$HOME|session_start", "oh\n"));
  }

  @Test
  void noInputIsAnEmptyObjectAndTooMuchIsAnError() {
    Sandbox box = project("cat");
    assertThat(run(box).ok().out()).isEqualTo("{}");
    assertThat(run(box.typing("x".repeat(1 << 20))).ok().out()).hasSize(1 << 20);
    assertThat(run(box.typing("x".repeat((1 << 20) + 1))).exits(1).err())
        .hasLineCount(1)
        .contains("1 MiB");
    assertThat(run(box.onTerminal().typing("not read")).ok().out()).isEqualTo("{}");
  }

  @ParameterizedTest
  @CsvSource({
    "hookSpecificOutput,/hookSpecificOutput/additionalContext,\"hi\"",
    "hookSpecificOutput,/hookSpecificOutput/hookEventName,SessionStart",
    "additionalContext,/additionalContext,\"hi\"",
    "additional_context,/additional_context,\"hi\"",
    "hook_specific_output,/hook_specific_output/additional_context,\"hi\"",
    "hook_specific_output,/decision,allow"
  })
  void outputIsWrapped(String envelope, String pointer, String value) {
    Sandbox box = project("printf '\"hi\"'");
    assertThat(run(box, "5", envelope, "SessionStart").ok().json().at(pointer).asText())
        .isEqualTo(value);
  }

  @Test
  void withNothingToRunItSucceeds() throws IOException {
    Sandbox box = project("echo ran");
    assertThat(box.run("event", "run", "speckit.no.such", "stop").ok().out()).isEmpty();

    Path outside = Files.writeString(box.base.resolve("outside.sh"), "echo ran");
    box.edit(
        ".specify/extensions/demo/commands/run.md",
        text -> text.replace("scripts/on.sh", outside.toString()));
    Run refused = run(box).ok();
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("outside the project");

    assertThat(run(box.in(box.home))).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aScriptThatCannotStartGivesTwo() {
    Sandbox box = project("true");
    box.write(".specify/extensions/demo/scripts/on.sh", "#!/no/such/shell\n");
    assertThat(run(box).exits(2).err()).contains("/no/such/shell");
  }

  @Test
  void aTimeOutEndsChildrenAndOrphansToo() throws InterruptedException {
    Sandbox box = project("( (sleep 2; touch orphan) & ); (sleep 2; touch child) & wait");
    assertThat(run(box, "1").exits(2).err()).contains("timed out");
    Thread.sleep(2000);
    assertThat(box.snapshot()).doesNotContainKeys("orphan", "child");
  }

  @Test
  void theScriptMayChangeTheProject() {
    Sandbox box = project("specify extension disable demo");
    box.withSpecifyOnThePath();
    run(box, "60").ok();
    assertThat(box.has(".claude/settings.json")).isFalse();
  }

  @Test
  void theScriptHasTheCallersLocale() {
    Sandbox box = project("printf %s \"${LC_ALL-unset}\"");
    assertThat(run(box.variable("SPECIFY_CALLER_LC_ALL", "POSIX")).out()).isEqualTo("POSIX");
    assertThat(run(box.variable("SPECIFY_CALLER_LC_ALL", "")).out()).isEqualTo("unset");
  }

  private Sandbox project(String script) {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.add(EventPacks.demo(script, START)).ok();
    return box;
  }

  private static Run run(Sandbox box, String... more) {
    return box.run(
        Stream.concat(
                Stream.of("event", "run", "speckit.demo.run", "session_start"), Stream.of(more))
            .toArray());
  }
}
