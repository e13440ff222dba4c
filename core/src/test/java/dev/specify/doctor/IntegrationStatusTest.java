package dev.specify.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrationStatusTest {
  private static final String STATE = ".specify/integration.json";
  private static final String PLAN = ".claude/commands/speckit.plan.md";
  private static final String LEDGER = ".specify/integrations/claude.manifest.json";

  @TempDir Path temporary;

  @Test
  void agentsThatShareAFolderAreFineAndLineEndsAreNoEdit() {
    Sandbox box = Sandbox.project(temporary, "claude,codex,agy");
    box.edit(PLAN, text -> text.replace("\n", "\r\n"));

    JsonNode status = status(box, 0);

    assertThat(status.fieldNames())
        .toIterable()
        .containsExactly(
            "status",
            "default_integration",
            "installed_integrations",
            "recorded_installed_integrations",
            "manifest_checked_integrations",
            "multi_install_safe",
            "shared_templates_target_alignment",
            "missing_managed_files",
            "modified_managed_files",
            "invalid_manifest_paths",
            "unchecked_manifests",
            "manifests",
            "findings");
    assertThat(status.get("status").asText()).isEqualTo("ok");
    assertThat(status.get("multi_install_safe").asBoolean()).isTrue();
    assertThat(status.get("manifests").fieldNames())
        .toIterable()
        .containsExactly("claude", "codex", "agy", "speckit");
  }

  @Test
  void anEditWarnsAndAMissingFileFails() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.edit(PLAN, text -> text + "Mine.\n");
    assertThat(box.run("integration", "status").ok().out())
        .contains("status: warning", "modified  " + PLAN);

    box.delete(PLAN);
    JsonNode status = status(box, 1);
    assertThat(status.findValuesAsText("code")).containsExactly("managed-files-missing");
    assertThat(status.at("/manifests/claude/missing_files/0").asText()).isEqualTo(PLAN);
  }

  @Test
  void faultsOfALedgerHaveTheirCodes() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(LEDGER, "{\"files\": {\"../outside\": \"0\"}}");
    assertThat(status(box, 1).findValuesAsText("code")).containsExactly("manifest-paths-invalid");
    box.write(LEDGER, "[");
    assertThat(status(box, 1).findValuesAsText("code")).containsExactly("manifest-unreadable");
    box.delete(LEDGER);
    assertThat(status(box, 1).get("unchecked_manifests").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      { | 1 | integration-state-unreadable
      {"integration_state_schema": 2} | 1 | integration-state-unreadable
      {} | 0 | no-installed-integrations
      {"installed_integrations": ["claude"]} | 1 | default-integration-missing
      {"integration": "amp", "installed_integrations": ["claude"]} | 1 | default-integration-not-installed
      {"integration": "claude", "installed_integrations": 3} | 0 | installed-integrations-invalid
      {"integration": "../x"} | 1 | integration-key-invalid
      """)
  void faultsOfTheStateHaveTheirCodes(String state, int exit, String code) {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(STATE, state);

    assertThat(status(box, exit).findValuesAsText("code")).containsExactly(code);
  }

  @Test
  void anAgentThatTheProjectDefinesIsKnown() {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(STATE, "{\"integration\": \"ours\"}");
    box.write(".specify/integrations/ours.manifest.json", "{\"files\": {}}");
    assertThat(status(box, 1).findValuesAsText("code")).containsExactly("unknown-integration");

    box.write(".specify/agents/ours.yml", "folder: .ours\n");
    assertThat(status(box, 0).get("findings")).isEmpty();
  }

  @Test
  void specKitsProjectsAreReadAsTheyAre() {
    Path samples = Repository.shared("contract/state-samples");
    Sandbox box = new Sandbox(temporary);

    // The sample leaves out the files that its ledgers name.
    JsonNode status = status(box.in(samples.resolve("1.0.1-claude")), 1);
    assertThat(status.get("missing_managed_files").asInt()).isEqualTo(22);
    assertThat(box.run("doctor").ok().out()).contains("[not-adopted]").doesNotContain("[file-");
    assertThat(status(box.in(samples.resolve("0.3.0-claude")), 1).findValuesAsText("code"))
        .containsExactly("integration-state-missing");
  }

  private static JsonNode status(Sandbox box, int exit) {
    var before = box.snapshot();
    JsonNode status = box.run("integration", "status", "--json").exits(exit).json();
    assertThat(box.snapshot()).isEqualTo(before);
    return status;
  }
}
