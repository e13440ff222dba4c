package dev.specify.scripts;

import java.util.Map;
import java.util.stream.Collectors;

/** What the scripts should know of each agent. */
final class KnownAgents {
  static final Map<String, AgentFacts> ALL =
      parse(
          """
      agy AGENTS.md
      alquimia ALQUIMIA.md
      amp AGENTS.md
      auggie .augment/rules/specify-rules.md
      bob AGENTS.md
      claude CLAUDE.md
      cline .clinerules/specify-rules.md
      codebuddy CODEBUDDY.md
      codex AGENTS.md $
      command-code AGENTS.md $
      copilot .github/copilot-instructions.md
      cursor-agent .cursor/rules/specify-rules.mdc
      devin AGENTS.md
      droid AGENTS.md
      firebender .firebender/rules/specify-rules.mdc
      forge AGENTS.md
      gemini GEMINI.md
      generic AGENTS.md
      goose AGENTS.md
      grok AGENTS.md
      hermes AGENTS.md
      junie .junie/AGENTS.md
      kilocode .kilocode/rules/specify-rules.md
      kimi AGENTS.md /skill:
      kiro-cli AGENTS.md
      lingma .lingma/rules/specify-rules.md
      omp AGENTS.md
      opencode AGENTS.md
      pi AGENTS.md
      qodercli QODER.md
      qwen QWEN.md
      roo .roo/rules/specify-rules.md
      rovodev AGENTS.md
      shai SHAI.md
      tabnine TABNINE.md
      trae .trae/rules/project_rules.md
      vibe AGENTS.md
      windsurf .windsurf/rules/specify-rules.md
      zcode ZCODE.md $
      zed AGENTS.md
      """);

  private KnownAgents() {}

  private static Map<String, AgentFacts> parse(String table) {
    return table
        .lines()
        .map(row -> row.split(" "))
        .collect(
            Collectors.toMap(
                row -> row[0], row -> new AgentFacts(row[1], row.length > 2 ? row[2] : "/")));
  }
}
