package dev.specify.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallTest {
  @TempDir Path temporary;

  @Test
  void registersOnceWithEachAgentAndNamesThoseItCannot() {
    Sandbox box = Sandbox.project(temporary, "claude,copilot,codex,opencode,pi");
    Map<String, String> before = box.snapshot();
    assertThat(box.run("mcp", "install", "--dry-run").ok().out())
        .contains("would create .mcp.json");
    assertThat(box.snapshot()).isEqualTo(before);

    assertThat(box.run("mcp", "install").ok().err()).contains("cannot configure pi;");
    assertThat(Parsers.json(box.read(".mcp.json")))
        .hasToString("{\"mcpServers\":{\"specify\":{\"command\":\"specify\",\"args\":[\"mcp\"]}}}");
    assertThat(Parsers.json(box.read("opencode.json")).at("/mcp/specify"))
        .hasToString("{\"type\":\"local\",\"command\":[\"specify\",\"mcp\"]}");
    assertThat(Parsers.json(box.read(".vscode/mcp.json")).at("/servers/specify/type").asText())
        .isEqualTo("stdio");
    assertThat(box.read(".codex/config.toml"))
        .isEqualTo("[mcp_servers.specify]\ncommand = \"specify\"\nargs = [\"mcp\"]\n");
    assertThat(box.run("mcp", "install").ok().out()).isEqualTo("Nothing changed.\n");
    box.run("sync", "--check").ok();

    box.run("mcp", "uninstall").ok();
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void anAgentThatLeavesTakesItsEntryAndItsHandlersButNotASharedEntry() {
    Sandbox box = Sandbox.project(temporary, "claude,copilot,gemini,codex,opencode");
    String mine = "{\n  \"theme\": \"dark\"\n}\n";
    box.write(".gemini/settings.json", mine);
    box.add(
            Pack.simple("demo")
                .tweak(it -> it + "\nevents: {session_start: {command: speckit.demo.run}}\n"))
        .ok();
    box.run("mcp", "install").ok();
    assertThat(box.read(".gemini/settings.json")).contains("mcpServers", "speckit.demo.run");

    for (String agent : List.of("copilot", "gemini", "codex", "opencode")) {
      box.run("integration", "uninstall", agent).ok();
    }

    assertThat(box.read(".gemini/settings.json")).isEqualTo(mine);
    assertThat(List.of(".codex/config.toml", "opencode.json", ".vscode/mcp.json"))
        .noneMatch(box::has);
    assertThat(box.read(".mcp.json")).contains("specify");
    box.run("integration", "switch", "pi").ok();
    assertThat(box.has(".mcp.json")).isFalse();
  }

  @Test
  void aFileBehindALinkIsNeverDeleted() throws IOException {
    Sandbox box = Sandbox.project(temporary, "codex");
    box.write("shared.toml", "");
    Files.createDirectories(box.path(".codex"));
    Files.createSymbolicLink(box.path(".codex/config.toml"), Path.of("../shared.toml"));
    Map<String, String> before = box.snapshot();

    box.run("mcp", "install").ok();
    assertThat(box.read("shared.toml")).contains("mcp_servers.specify");
    box.run("mcp", "uninstall").ok();

    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void theUsersEntriesCommentsAndLineEndsStay() {
    Sandbox box = Sandbox.project(temporary, "gemini,codex");
    Map<String, String> files =
        Map.of(
            ".gemini/settings.json",
            "{\r\n\t// mine\r\n\t\"mcpServers\": {\r\n\t\t\"db\": {}\r\n\t}\r\n}\r\n",
            ".codex/config.toml",
            "# mine\r\n[mcp_servers.db]\r\ncommand = 'db'\r\n");
    files.forEach(box::write);

    box.run("mcp", "install").ok();
    for (String file : files.keySet()) {
      assertThat(box.read(file)).contains("mine", "db", "specify").doesNotContainPattern("[^\r]\n");
    }
    box.run("mcp", "uninstall").ok();
    files.forEach((file, text) -> assertThat(box.read(file)).isEqualTo(text));
  }

  @Test
  void aBrokenFileAndAnEntryOfTheUsersOwnAreLeftAlone() {
    Sandbox box = Sandbox.project(temporary, "claude,codex,qwen");
    box.write(".mcp.json", "{\"mcpServers\": {\"specify\": {\"command\": \"./mine\"}}}");
    box.write(".codex/config.toml", "[mcp_servers]\nspecify = { command = './mine' }\n");
    box.write(".qwen/settings.json", "{\"specify\": ");
    Map<String, String> before = box.snapshot();

    for (String verb : new String[] {"install", "uninstall"}) {
      assertThat(box.run("mcp", verb).ok().err())
          .contains(
              "`.mcp.json` has a `specify` entry of your own",
              "`.codex/config.toml` has a `specify` entry of your own",
              "`.qwen/settings.json` is not valid JSON");
      assertThat(box.snapshot()).isEqualTo(before);
    }
  }
}
