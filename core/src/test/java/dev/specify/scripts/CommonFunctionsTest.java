package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CommonFunctionsTest extends ScriptCases {
  private String line(String... call) throws IOException {
    String text = project.call(call).text();
    assertThat(text).endsWith("\n");
    return text.substring(0, text.length() - 1);
  }

  @Test
  void featurePathsSurviveEval() throws IOException {
    String assignments = project.planned("").call("get_feature_paths").text();
    String print =
        "eval \"$1\"; printf '%s\\n' \"$CURRENT_BRANCH\" $HAS_GIT \"$REPO_ROOT\" \"$FEATURE_DIR\" \"$FEATURE_SPEC\""
            + " \"$IMPL_PLAN\" \"$TASKS\" \"$RESEARCH\" \"$DATA_MODEL\" \"$QUICKSTART\" \"$CONTRACTS_DIR\"";
    assertThat(project.bash(print, assignments).text())
        .isEqualTo(
            """
        001-x
        false
        %s
        %2$s
        %2$s/spec.md
        %2$s/plan.md
        %2$s/tasks.md
        %2$s/research.md
        %2$s/data-model.md
        %2$s/quickstart.md
        %2$s/contracts
        """
                .formatted(project.root, project.path("specs/001-x")));
  }

  @Test
  void theRecordIsReadAndWritten() throws IOException {
    String root = project.root.toString();
    assertThat(project.call("read_feature_json_feature_directory", root).text()).isEmpty();
    project.call("_persist_feature_json", root, project.path("specs/a\"b")).text();
    assertThat(line("read_feature_json_feature_directory", root)).isEqualTo("specs/a\"b");

    project
        .features("002-y")
        .set("SPECIFY_FEATURE_DIRECTORY", "specs/002-y")
        .call("get_feature_paths", "--no-persist")
        .text();
    assertThat(line("read_feature_json_feature_directory", root)).isEqualTo("specs/a\"b");
    project.call("get_feature_paths").text();
    assertThat(line("read_feature_json_feature_directory", root)).isEqualTo("specs/002-y");
  }

  @Test
  void theCurrentBranchIsTheFeatureIfThereIsOne() throws IOException {
    assertThat(line("get_current_branch")).isEmpty();
    assertThat(project.call("has_git").status()).isEqualTo(1);
    project.inRepository();
    assertThat(project.call("has_git").status()).isZero();
    assertThat(line("get_current_branch")).isEqualTo("main");
    project.planned("");
    assertThat(line("get_current_branch")).isEqualTo("001-x");
    project.set("SPECIFY_FEATURE", "label");
    assertThat(line("get_current_branch")).isEqualTo("label");
  }

  @Test
  void branchesLeadToFolders() throws IOException {
    String root = project.features("001-a", "002-b", "002-c").root.toString();
    assertThat(line("get_feature_dir", root, "001-z")).isEqualTo(project.path("specs/001-z"));
    assertThat(line("find_feature_dir_by_prefix", root, "001-z"))
        .isEqualTo(project.path("specs/001-a"));
    assertThat(line("find_feature_dir_by_prefix", root, "003-z"))
        .isEqualTo(project.path("specs/003-z"));
    project.call("find_feature_dir_by_prefix", root, "002-z").assertFails("002-b, 002-c");
    assertThat(project.call("check_feature_branch", "team/001-a", "true").status()).isZero();
    assertThat(project.call("check_feature_branch", "main", "false").status()).isZero();
    project.call("check_feature_branch", "main", "true").assertFails("not a feature branch");
  }

  @Test
  void smallHelpers() throws IOException {
    String root = project.root.toString();
    assertThat(project.call("json_escape", "a\"b\\c\n\té").text()).isEqualTo("a\\\"b\\\\c\\n\\té");
    assertThat(project.call("has_jq").status()).isEqualTo(1);
    assertThat(line("check_file", root, "label")).isEqualTo("  ✗ label");
    assertThat(line("check_dir", root, "label")).isEqualTo("  ✓ label");
    assertThat(line("resolve_template", "spec-template", root))
        .isEqualTo(project.path(".specify/templates/spec-template.md"));
    assertThat(project.call("resolve_template", "none", root)).isEqualTo(new Outcome(1, "", ""));
    assertThat(line("resolve_template_content", "spec-template", root)).isEqualTo("# Core spec");
    assertThat(project.call("resolve_template_content", "none", root))
        .isEqualTo(new Outcome(1, "", ""));
    assertThat(line("find_specify_root", project.path(".specify/templates"))).isEqualTo(root);
    project.call("resolve_specify_init_dir").assertFails("SPECIFY_INIT_DIR");
    project.set("SPECIFY_INIT_DIR", ".");
    assertThat(line("resolve_specify_init_dir")).isEqualTo(root);
  }

  @Test
  void commandsAreSpelledForTheDefaultAgent() throws IOException {
    String state =
        """
        {"installed_integrations": ["gemini", "%1$s"], "integration": "gemini",
         "integration_settings": {
           "gemini": {"invoke_separator": "."},
           "%1$s": {"parsed_options": {"skills": true}, "invoke_separator": "%2$s"}},
         "default_integration": "%1$s"}
        """;
    String cases =
        """
        claude - /speckit-git-commit
        claude . /speckit.git.commit
        cline - /speckit-git-commit
        codex - $speckit-git-commit
        command-code - $speckit-git-commit
        zcode - $speckit-git-commit
        kimi - /skill:speckit-git-commit
        """;
    for (String row : cases.lines().toList()) {
      String[] cells = row.split(" ");
      project.write(".specify/integration.json", state.formatted(cells[0], cells[1]));
      assertThat(line("format_speckit_command", "git.commit")).isEqualTo(cells[2]);
    }
    assertThat(line("get_invoke_separator", project.root.toString())).isEqualTo("-");
  }

  @Test
  void withNoUsableStateTheInitOptionsDecideTheSpelling() throws IOException {
    assertThat(line("format_speckit_command", "/speckit-plan")).isEqualTo("/speckit.plan");
    project
        .write(".specify/integration.json", "{broken")
        .write(".specify/init-options.json", "{\"ai\": \"claude\", \"ai_skills\": true}");
    assertThat(line("format_speckit_command", "speckit.plan")).isEqualTo("/speckit-plan");
  }
}
