package dev.specify.authoring;

import dev.specify.io.Environment;
import dev.specify.packages.Finding;
import dev.specify.project.ScriptType;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A package installed for every agent in every layout, checked, and removed again.
 *
 * @param agents those that it was tried for; none if it is not valid
 */
public record Trial(List<Agent> agents, Report report) {
  public static Trial of(Validation validation, Environment environment) {
    if (validation.contents().isEmpty()) {
      return new Trial(List.of(), validation.report());
    }
    List<Agent> tried = new ArrayList<>();
    Map<Finding, Set<String>> affected = new LinkedHashMap<>();
    List<List<Agent>> rounds = rounds();
    List<ScriptType> scripts = List.of(ScriptType.values());
    for (int round = 0; round < rounds.size(); round++) {
      // The script languages take turns, so that the line for each gets tried.
      ScriptType script = scripts.get(round % scripts.size());
      try (ScratchProject project = ScratchProject.create(environment)) {
        tried.addAll(
            new TrialRound(
                    project,
                    validation.contents().get(),
                    (finding, agent) ->
                        affected.computeIfAbsent(finding, it -> new TreeSet<>()).add(agent))
                .run(rounds.get(round), script));
      }
    }
    List<Finding> findings = new ArrayList<>();
    affected.forEach((finding, keys) -> findings.add(naming(keys, finding)));
    return new Trial(List.copyOf(tried), validation.report().and(findings));
  }

  /** Agents that share a folder go into different projects, or only one's files would be seen. */
  private static List<List<Agent>> rounds() {
    List<List<Agent>> rounds = new ArrayList<>();
    for (Agent agent : Agents.all()) {
      for (Agent row : Agents.layoutsOf(agent.key())) {
        Optional<List<Agent>> free =
            rounds.stream()
                .filter(
                    round ->
                        round.stream()
                            .noneMatch(
                                it ->
                                    it.key().equals(row.key()) || it.folder().equals(row.folder())))
                .findFirst();
        free.ifPresentOrElse(
            round -> round.add(row), () -> rounds.add(new ArrayList<>(List.of(row))));
      }
    }
    return rounds;
  }

  /** One fault is told once, however many agents it reaches. */
  private static Finding naming(Set<String> agents, Finding finding) {
    if (agents.contains(TrialRound.ANY_AGENT) || agents.size() == Agents.all().size()) {
      return finding;
    }
    String who =
        agents.size() > 4
            ? agents.size() + " agents, such as " + agents.iterator().next()
            : String.join(", ", agents);
    return new Finding(
        finding.fatal(),
        finding.file(),
        finding.line(),
        finding.problem() + " (for " + who + ")",
        finding.remedy());
  }
}
