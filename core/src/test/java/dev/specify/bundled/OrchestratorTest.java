package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrchestratorTest {
  private static final String SCRIPTS = ".specify/extensions/orchestrator/scripts/bash/";

  @TempDir Path temporary;

  @Test
  void itsFirstStepIsToldOnceInTheAgentsSpelling() {
    Sandbox box = new Sandbox(temporary);

    assertThat(box.run("init", "--here", "--ai", "codex", "--extension", "orchestrator").ok().out())
        .contains("typing $speckit-orchestrator-index");
    assertThat(box.run("extension", "add", "bug").ok().out()).doesNotContain("orchestrator");
  }

  @Test
  void theIndexFollowsWhatIsInstalled() {
    Sandbox box =
        Sandbox.project(temporary, "claude", "--extension", "orchestrator").withSpecifyOnThePath();
    assertThat(box.exec(SCRIPTS + "save-index.sh").ok().out()).contains("ENTRIES: 14", "ADDED: 14");
    box.run("extension", "add", "bug").ok();
    box.run("workflow", "remove", "speckit", "--yes").ok();

    JsonNode saved = box.exec(SCRIPTS + "save-index.sh", "--json").ok().json();

    assertThat(List.of(saved.get("ADDED").asInt(), saved.get("REMOVED").asInt()))
        .containsExactly(3, 1);
    assertThat(box.read(saved.get("INDEX").asText()))
        .contains("- `/speckit.bug.fix`: Fix an assessed bug");
  }

  @Test
  void discoverReadsLinkedRepositoriesAndSubmodulesFromAWorktree() {
    Sandbox box = Sandbox.project(temporary, "claude", "--extension", "orchestrator");
    Path other = box.base.resolve("other repo");
    box.write(
        "../other repo/.claude/skills/deploy/SKILL.md",
        "---\r\ndescription: >\r\n  Ships $(touch ran)\r\n  it\r\n---\r\n");
    box.write(
        "../other repo/.github/agents/speckit.plan.agent.md", "---\ndescription: Common\n---\n");
    box.write("../other repo/.claude/agents/plain.md", "No front matter");
    for (Path repository : List.of(other, box.root)) {
      box.in(repository).git("init", "-q");
      if (repository.equals(box.root)) {
        box.git("-c", "protocol.file.allow=always", "submodule", "add", other.toString(), "lib");
      }
      box.git("add", "-A");
      box.git("commit", "-qm", "Start");
    }
    assertThat(box.exec(SCRIPTS + "discover.sh").ok().out()).contains("ENTRIES: 2");
    box.git("worktree", "add", "../tree");
    box.in(box.base.resolve("tree"));

    box.write(
        "../tree/.specify/extensions/orchestrator/orchestrator-config.yml",
        "linked_repos: [../other repo]");
    JsonNode found = box.exec("bash", SCRIPTS + "discover.sh", "--json", "no\"where").ok().json();

    assertThat(found.get("MISSING").toString()).isEqualTo("[\"no\\\"where\",\"lib\"]");
    assertThat(box.read("../tree/.specify/orchestrator/discovered.md"))
        .endsWith(
            "## ../other repo\n\n- `.claude/agents/plain.md`\n- `.claude/skills/deploy/SKILL.md`: Ships $(touch ran) it\n");
  }

  @Test
  void aPackageThatIsNotInstalledCanBeFound() {
    Sandbox box = Sandbox.project(temporary, "claude");

    JsonNode hit =
        box.run("search", "--commands", "--available", "--json", "triage")
            .ok()
            .json()
            .at("/hits/0");

    assertThat(List.of("kind", "name", "installed", "confidence"))
        .map(key -> hit.get(key).asText())
        .containsExactly("extension", "bug", "false", "1");
  }
}
