package dev.specify.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

class EventSettingsTest {
  private static final String CLAUDE = ".claude/settings.json";
  private static final String START = "session_start: {command: speckit.demo.run}";
  private static final String TOOL =
      "pre_tool_use: {command: speckit.demo.run, matcher: Bash, timeout: 10}";

  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({
    "claude,.claude/settings.json,/hooks/PreToolUse/0/hooks/0,command,timeout,15,said",
    "qwen,.qwen/settings.json,/hooks/PreToolUse/0/hooks/0,command,timeout,15000,",
    "gemini,.gemini/settings.json,/hooks/BeforeTool/0/hooks/0,command,timeout,15000,",
    "tabnine,.tabnine/agent/settings.json,/hooks/BeforeTool/0/hooks/0,command,timeout,15000,",
    "devin,.devin/hooks.v1.json,/PreToolUse/0/hooks/0,command,timeout,15,",
    "cursor-agent,.cursor/hooks.json,/hooks/preToolUse/0,command,timeout,15,",
    "copilot,.github/hooks/speckit.json,/hooks/preToolUse/0,bash,timeoutSec,15,said",
    "codex,.codex/config.toml,/hooks/PreToolUse/0/hooks/0,command,timeout,15,said",
    "vibe,.vibe/hooks.toml,/hooks/0,command,timeout,15,\"additional_context\":\"said\""
  })
  void eachAgentGetsAnEntryThatRunsAndLosesItAgain(
      String agent,
      String file,
      String pointer,
      String lineKey,
      String timeKey,
      int time,
      String said) {
    Sandbox box = Sandbox.project(temporary, agent);
    box.add(EventPacks.demo("printf said; exit 2", START, TOOL)).ok();

    JsonNode entry = parse(box, file).at(pointer);
    assertThat(entry.get(timeKey).asInt()).isEqualTo(time);
    box.withSpecifyOnThePath();
    String out = box.exec("/bin/sh", "-c", entry.get(lineKey).asText()).exits(2).out();
    assertThat(out).matches(text -> said == null ? text.isEmpty() : text.contains(said));
    box.run("sync", "--check").ok();

    box.run("extension", "disable", "demo").ok();
    assertThat(box.has(file)).isFalse();
  }

  static Stream<Arguments> usersFiles() {
    String own = "{\"hooks\": [{\"type\": \"command\", \"command\": \"mine\"}]}";
    return Stream.of(
        Arguments.of("claude", CLAUDE, "{}"),
        Arguments.of("claude", CLAUDE, "{ // é\n}\n"),
        Arguments.of("claude", CLAUDE, "{\"url\":\"a://b\",\"hooks\":{ }}"),
        Arguments.of(
            "claude", CLAUDE, "{\n  \"hooks\": {\n    \"SessionStart\": [\n    ]\n  }\n}\n"),
        Arguments.of(
            "claude",
            CLAUDE,
            "\uFEFF// top\r\n{ // why\r\n\t\"hooks\": {/* } */ \"PreToolUse\": ["
                + own
                + ",],},\n}\r\n"),
        Arguments.of("devin", ".devin/hooks.v1.json", "{}\n"),
        Arguments.of("cursor-agent", ".cursor/hooks.json", "{}"),
        Arguments.of("cursor-agent", ".cursor/hooks.json", "{\"version\": 1}"),
        Arguments.of("cursor-agent", ".cursor/hooks.json", "{\"version\": 1, \"hooks\": {}}"),
        Arguments.of("opencode", "opencode.json", "{}"),
        Arguments.of("opencode", "opencode.json", "{\"plugin\": []}"),
        Arguments.of("opencode", "opencode.json", "{\r\n  \"plugin\": [\"mine\"] // c\r\n}"),
        Arguments.of("codex", ".codex/config.toml", "model = 'x' # no line end"),
        Arguments.of(
            "codex",
            ".codex/config.toml",
            "a = '''\n[[hooks.Stop]]\nspeckit_marker = true\n'''\n\n"),
        Arguments.of(
            "vibe", ".vibe/hooks.toml", "\uFEFF[[hooks]]\r\nname = \"mine\"\r\n# end\r\n"));
  }

  @ParameterizedTest
  @MethodSource("usersFiles")
  void theUsersFileComesBackByteForByte(String agent, String file, String text) {
    Sandbox box = Sandbox.project(temporary, agent);
    box.write(file, text);

    box.add(EventPacks.demo("true", START, TOOL)).ok();
    box.add(EventPacks.extension("other", "true", "pre_tool_use: {command: other.run}")).ok();
    assertThat(parse(box, file).toString()).containsAnyOf("speckit.other.run", "speckit-events.ts");
    assertThat(bareLineFeeds(box.read(file)))
        .matches(count -> !text.contains("\r") || count == bareLineFeeds(text));
    box.run("sync", "--check").ok();
    box.run("extension", "remove", "demo", "--yes").ok();
    box.run("extension", "remove", "other", "--yes").ok();

    assertThat(box.read(file)).isEqualTo(text);
    assertThat(box.has(".opencode/plugin/speckit-events.ts")).isFalse();
  }

  @Test
  void specKitsEntriesAreReplacedAndTheUsersBesideThemKept() {
    Sandbox box = Sandbox.project(temporary, "claude,codex");
    box.write(
        CLAUDE,
        """
        {"hooks": {"Stop": [{"matcher": "*", "hooks": [
          {"type": "command", "command": "mine"}, // why
          {"type": "command", "command": "python3 events.py", "__speckit_event__": true}]}]}}
        """);
    box.write(
        ".codex/config.toml",
        """
        [[hooks.Stop]]
        matcher = "*"
        [[hooks.Stop.hooks]]
        command = "python3 events.py"
        speckit_marker = true

        # why
        [mine]
        a = 1
        """);

    box.add(EventPacks.demo("true", START)).ok();

    for (String file : List.of(CLAUDE, ".codex/config.toml")) {
      assertThat(box.read(file)).contains("mine", "why").doesNotContain("python3");
      assertThat(parse(box, file).at("/hooks/SessionStart")).hasSize(1);
    }
    assertThat(parse(box, ".codex/config.toml").get("hooks").has("Stop")).isFalse();
  }

  @Test
  void aReformattedFileIsNotRewrittenAndADryRunWritesNothing() {
    Sandbox box = Sandbox.project(temporary, "claude");
    assertThat(box.add(EventPacks.demo("true", START), "--dry-run").ok().out()).contains(CLAUDE);
    assertThat(box.has(CLAUDE)).isFalse();
    box.add(EventPacks.demo("true", START)).ok();
    String compact = parse(box, CLAUDE).toString();
    box.write(CLAUDE, compact);

    box.run("sync").ok();
    assertThat(box.read(CLAUDE)).isEqualTo(compact);
    box.delete(CLAUDE);
    assertThat(box.run("sync", "--check").exits(1).out()).contains(CLAUDE);
  }

  @ParameterizedTest
  @CsvSource({
    "claude,.claude/settings.json,{\"hooks\": ",
    "claude,.claude/settings.json,{\"hooks\": [1]}",
    "codex,.codex/config.toml,model = ",
    "vibe,.vibe/hooks.toml,hooks = []"
  })
  void aFileThatCannotBeEditedIsLeftAlone(String agent, String file, String text) {
    Sandbox box = Sandbox.project(temporary, agent);
    box.write(file, text);
    assertThat(box.run("sync").ok().err()).isEmpty();

    assertThat(box.add(EventPacks.demo("true", TOOL)).ok().err()).contains(file, "left as it is");
    assertThat(box.read(file)).isEqualTo(text);
  }

  @Test
  void aMissingEventIsReportedOnce() {
    Sandbox box = Sandbox.project(temporary, "vibe");
    assertThat(box.add(EventPacks.demo("true", START, TOOL)).ok().err())
        .contains("vibe has no `session_start` event");
    assertThat(box.run("sync").ok().err()).isEmpty();
    assertThat(box.add(Pack.simple("other")).ok().err()).doesNotContain("session_start");
  }

  @Test
  void theOptionTurnsEventsOff() {
    Sandbox box = Sandbox.project(temporary, "claude", "--integration-options=--events false");
    box.add(EventPacks.demo("true", START)).ok();
    assertThat(box.has(CLAUDE)).isFalse();
  }

  @Test
  void theProjectsOwnFileReplacesTheExtensionsHandlers() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.add(EventPacks.demo("true", START)).ok();

    override(box, "{stop: [{command: \"a'; touch ran; '$(touch ran)\"}]}");
    assertThat(parse(box, CLAUDE).get("hooks").fieldNames()).toIterable().containsExactly("Stop");
    box.withSpecifyOnThePath();
    assertThat(fire(box, "Stop").ok().err()).contains("a'; touch ran; '$(touch ran)");
    assertThat(box.has("ran")).isFalse();

    override(box, "{}");
    assertThat(box.has(CLAUDE)).isFalse();
    assertThat(override(box, "{never: {command: x}}").err()).contains("`never`", "ignored");
    assertThat(parse(box, CLAUDE).get("hooks").has("SessionStart")).isTrue();
  }

  @Test
  void aTeammateWithNoSpecifyOrAnotherOneIsNotBlocked() throws IOException {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.add(EventPacks.demo("exit 2", TOOL)).ok();
    Path bin = Files.createDirectories(box.base.resolve("theirs"));
    Files.createSymbolicLink(bin.resolve("sh"), Path.of("/bin/sh"));
    box.variable("PATH", bin.toString());
    assertThat(fire(box, "PreToolUse")).isEqualTo(new Run(0, "", ""));

    for (int code : List.of(1, 2)) {
      Files.writeString(bin.resolve("specify"), "#!/bin/sh\necho usage >&2\nexit " + code);
      bin.resolve("specify").toFile().setExecutable(true);
      assertThat(fire(box, "PreToolUse")).isEqualTo(new Run(0, "", "usage\n"));
    }
  }

  private static Run override(Sandbox box, String events) {
    box.write(
        ".specify/integration-events.yml", "integrations: {claude: {events: " + events + "}}");
    return box.run("sync").ok();
  }

  private static Run fire(Sandbox box, String event) {
    return box.exec(
        "/bin/sh", "-c", parse(box, CLAUDE).at("/hooks/" + event + "/0/hooks/0/command").asText());
  }

  private static long bareLineFeeds(String text) {
    return text.replace("\r\n", "").chars().filter(c -> c == '\n').count();
  }

  private static JsonNode parse(Sandbox box, String file) {
    String text = box.read(file).replace("\uFEFF", "");
    if (file.endsWith(".toml")) {
      TomlParseResult toml = Toml.parse(text);
      assertThat(toml.errors()).isEmpty();
      return Parsers.json(toml.toJson());
    }
    return Sandbox.unchecked(
        () ->
            JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build()
                .readTree(text));
  }
}
