package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Records the technologies of the active feature's plan in the agents' context files. */
final class UpdateAgentContext implements Script {
  private static final String DEFAULT_TEMPLATE =
      """
      # [PROJECT NAME] development notes

      ## Active Technologies

      [EXTRACTED FROM ALL PLAN.MD FILES]

      ## Recent Changes

      [LAST 3 FEATURES AND WHAT THEY ADDED]

      <!-- MANUAL ADDITIONS START -->
      <!-- MANUAL ADDITIONS END -->
      """;

  /** Cursor and Firebender load a rule file in every chat only if it asks for that. */
  private static final String RULE_HEADER =
      """
      ---
      description: Technologies and recent changes of this project
      alwaysApply: true
      ---

      """;

  private final LocalDate today = LocalDate.now(ZoneId.systemDefault());

  @Override
  public Arguments.Syntax syntax() {
    return new Arguments.Syntax(Arguments.Words.ONE, Flag.AGENT);
  }

  @Override
  public String help() {
    return """
        [AGENT]

        Add the technologies in the active feature's plan.md to an agent's context file, such as
        CLAUDE.md. Without AGENT, update every context file that exists, or else create CLAUDE.md.

          -h, --help  Show this help
        """;
  }

  @Override
  public void run(Arguments arguments, ScriptProject project) {
    Feature feature = new Features(project).active();
    List<String> files =
        arguments
            .wordOr(Flag.AGENT)
            .map(agent -> List.of(fileOf(agent, project)))
            .orElseGet(() -> existingFiles(project));
    feature.require("plan.md", "plan");
    PlanFacts plan = PlanFacts.read(feature);
    if (plan.technologies().isEmpty()) {
      project.warn(feature.path("plan.md") + " names no language, dependencies or storage yet");
    }

    // One bad file must not keep the other agents from the news.
    List<UserError> failures = new ArrayList<>();
    for (String file : files) {
      try {
        update(file, feature, plan);
      } catch (UserError failure) {
        failures.add(failure);
      }
    }
    if (!failures.isEmpty()) {
      UserError last = failures.remove(failures.size() - 1);
      failures.forEach(failure -> project.warn(failure.summary()));
      throw last;
    }
  }

  private static String fileOf(String agent, ScriptProject project) {
    AgentFacts facts = project.agents().get(agent);
    if (facts == null) {
      throw new UserError(
          "unknown agent '" + agent + "'", "use the key that 'specify init' takes, such as claude");
    }
    return facts.contextFile();
  }

  private static List<String> existingFiles(ScriptProject project) {
    List<String> files =
        project.agents().values().stream()
            .map(AgentFacts::contextFile)
            .distinct()
            .sorted()
            .filter(file -> Files.isRegularFile(project.root().resolve(file)))
            .toList();
    return files.isEmpty() ? List.of("CLAUDE.md") : files;
  }

  private void update(String name, Feature feature, PlanFacts plan) {
    ScriptProject project = feature.project();
    Path file =
        ProjectFiles.inside(project.root(), project.root().resolve(name))
            .orElseThrow(
                () ->
                    new UserError(
                        "will not write to "
                            + name
                            + ", which leads outside the project or into .git",
                        "replace the link with a file"));
    byte[] old = Files.exists(file) ? Blob.of(file, name).bytes() : new byte[0];
    // A NUL means UTF-16, which added lines of UTF-8 would ruin.
    if (new String(old, ISO_8859_1).indexOf('\0') >= 0) {
      throw new UserError("cannot read " + name + " as text", "save it as UTF-8");
    }
    boolean isNew = old.length == 0;
    byte[] updated =
        ContextFile.extend(isNew ? newText(name, feature, plan).getBytes(UTF_8) : old, plan, today);
    if (Arrays.equals(old, updated)) {
      project.printLine(name + " is up to date");
    } else {
      ProjectFiles.replace(file, updated);
      project.printLine((isNew ? "Created " : "Updated ") + name);
    }
  }

  private String newText(String name, Feature feature, PlanFacts plan) {
    ScriptProject project = feature.project();
    String planPath = project.relative(feature.file("plan.md"));
    String type = plan.projectType().isEmpty() ? "" : plan.projectType() + ": ";
    String style = plan.language().isEmpty() ? "" : "Write idiomatic " + plan.language();
    String entries =
        plan.technologies().stream().map(plan::entry).collect(Collectors.joining("\n"));
    String text =
        new Templates(project)
            .find("agent-file-template")
            .map(Text::read)
            .orElse(DEFAULT_TEMPLATE)
            .replace("[DATE]", today.toString())
            .replace("[PROJECT NAME]", ProjectFiles.nameOf(project.root()))
            .replace("[ACTUAL STRUCTURE FROM PLANS]", type + "see " + planPath)
            .replace("[ONLY COMMANDS FOR ACTIVE TECHNOLOGIES]", "See " + planPath)
            .replace("[LANGUAGE-SPECIFIC, ONLY FOR LANGUAGES IN USE]", style)
            .replace("[EXTRACTED FROM ALL PLAN.MD FILES]", entries)
            .replace("[LAST 3 FEATURES AND WHAT THEY ADDED]", plan.change().orElse(""));
    return name.endsWith(".mdc") && !text.startsWith("---") ? RULE_HEADER + text : text;
  }
}
