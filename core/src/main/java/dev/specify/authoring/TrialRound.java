package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.UserError;
import dev.specify.ops.AddPackage;
import dev.specify.ops.Candidate;
import dev.specify.ops.RemovePackage;
import dev.specify.packages.Contents;
import dev.specify.packages.Finding;
import dev.specify.packages.Manifest;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.project.Origin;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.render.Agent;
import dev.specify.render.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One project's part in a {@link Trial}: install, look at the disk, remove, look again. */
final class TrialRound {
  /** Stands for the agent in a fault that is not one agent's. */
  static final String ANY_AGENT = "";

  private final ScratchProject project;
  private final Contents contents;
  private final Manifest manifest;
  private final BiConsumer<Finding, String> found;

  /**
   * @param found takes each fault, with the key of the agent that has it
   */
  TrialRound(ScratchProject project, Contents contents, BiConsumer<Finding, String> found) {
    this.project = project;
    this.contents = contents;
    this.manifest = contents.manifest();
    this.found = found;
  }

  /** Returns the agents that the package was installed for. */
  List<Agent> run(List<Agent> agents, ScriptType script) {
    project.init(agents, script);
    Map<String, String> before = project.snapshot();
    Output output;
    try {
      Candidate candidate = new Candidate(contents, new Origin(Origin.Type.FOLDER, "."), List.of());
      output = project.change(new AddPackage(candidate, null, false, false)).output();
    } catch (UserError refusal) {
      found.accept(Finding.of(contents.manifestFile().name(), refusal), ANY_AGENT);
      return List.of();
    }
    for (Agent agent : output.agents()) {
      check(agent.key(), faults -> new AgentCheck(project, contents, output, agent, faults).run());
    }
    check(ANY_AGENT, this::checkTemplates);
    project.change(new RemovePackage(manifest.kind(), manifest.id(), false));
    check(ANY_AGENT, faults -> checkRemoval(before, faults));
    return output.agents();
  }

  private void check(String agent, Consumer<Faults> check) {
    List<Finding> findings = new ArrayList<>();
    check.accept(new Faults(contents.manifestFile().name(), findings));
    findings.forEach(finding -> found.accept(finding, agent));
  }

  private void checkTemplates(Faults faults) {
    for (Resource template : contents.present(ResourceType.TEMPLATE)) {
      Blob source = contents.files().find(template.file()).orElseThrow();
      Optional<Blob> resolved =
          project.find(Project.TEMPLATES + "/resolved/" + template.name() + ".md");
      if (resolved.isEmpty()) {
        faults.warn(
            template.line(),
            "the template `"
                + template.name()
                + "` was not tried: it adds to one that the core lacks",
            "check its name, or say in the README which package it builds on");
      } else if (resolved.get().text().contains(template.type().placeholder())) {
        String token = template.type().placeholder();
        faults.inFile(
            true,
            source,
            token,
            token + " is left in the template",
            "give it `strategy: wrap` in a preset, or remove the token");
      }
    }
  }

  private void checkRemoval(Map<String, String> before, Faults faults) {
    Map<String, String> after = project.snapshot();
    Set<String> paths = new TreeSet<>(before.keySet());
    paths.addAll(after.keySet());
    paths.removeIf(
        path -> isBookkeeping(path) || Objects.equals(before.get(path), after.get(path)));
    if (!paths.isEmpty()) {
      faults.error(
          0,
          "removing the package does not restore " + String.join(", ", paths),
          "report this as a fault of specify, with the package");
    }
  }

  /** Registries, ledgers and the saved copy of the config are meant to outlast a package. */
  private boolean isBookkeeping(String path) {
    return path.startsWith(".specify/")
        && Stream.of(
                ".specify/scripts",
                Project.TEMPLATES,
                ".specify/memory",
                manifest.kind().folder() + "/" + manifest.id())
            .noneMatch(folder -> (path + "/").startsWith(folder + "/"));
  }
}
