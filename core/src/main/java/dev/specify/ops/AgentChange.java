package dev.specify.ops;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Blob;
import dev.specify.io.UserError;
import dev.specify.packages.Names;
import dev.specify.project.Integration;
import dev.specify.project.Layout;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.project.Setup;
import dev.specify.render.Agent;
import dev.specify.render.AgentDefinition;
import dev.specify.render.Agents;
import dev.specify.render.Format;
import dev.specify.render.Output;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps that add, choose and remove a project's agents. */
public final class AgentChange {
  private AgentChange() {}

  /**
   * Adds agents, or changes the layout or scripts of ones that are there.
   *
   * @param script null to keep the project's, or take this system's
   * @param makeDefault whether the first of them becomes the default
   */
  public static Step install(
      List<AgentChoice> choices,
      IntegrationOptions options,
      @Nullable ScriptType script,
      boolean makeDefault) {
    return (project, draft) -> {
      Setup setup = project.setup();
      options.requireKnownTo(choices.stream().map(it -> it.layouts(setup)).toList());
      List<Integration> chosen =
          choices.stream().map(it -> it.toIntegration(setup, options, script)).toList();
      Map<String, Integration> all = new LinkedHashMap<>();
      (makeDefault ? chosen : List.<Integration>of()).forEach(it -> all.put(it.key(), it));
      setup.integrations().forEach(it -> all.putIfAbsent(it.key(), it));
      chosen.forEach(it -> all.put(it.key(), it));
      if (chosen.stream()
          .flatMap(it -> Agents.of(it).stream())
          .anyMatch(row -> row.format() == Format.COPILOT_AGENT)) {
        EditorSettings.addDefaults(draft);
      }
      return project.with(set(setup, List.copyOf(all.values())));
    };
  }

  public static Step use(String key) {
    return (project, draft) -> {
      Integration chosen = require(project, Optional.of(key));
      List<Integration> agents = others(project, chosen);
      agents.add(0, chosen);
      return project.with(set(project.setup(), agents));
    };
  }

  /**
   * @param key the default agent, if none is given
   */
  public static Step uninstall(Optional<String> key) {
    return (project, draft) -> {
      Integration leaving = require(project, key);
      List<Integration> staying = others(project, leaving);
      McpRegistration.withdraw(leaving, staying, draft);
      return project.with(set(project.setup(), staying));
    };
  }

  /**
   * Puts an agent in the default one's place; if it is installed already, only makes it the
   * default.
   */
  public static Step switchTo(
      AgentChoice choice, IntegrationOptions options, @Nullable ScriptType script) {
    return (project, draft) -> {
      Setup setup = project.setup();
      Optional<String> leaving = setup.integrations().stream().findFirst().map(Integration::key);
      boolean installed = setup.find(choice.layouts(setup).get(0).key()).isPresent();
      Project changed = install(List.of(choice), options, script, true).apply(project, draft);
      return installed || leaving.isEmpty() ? changed : uninstall(leaving).apply(changed, draft);
    };
  }

  /** Writes the definition of an agent of the project's own, for the user to complete. */
  public static Step define(String key, String type) {
    return (project, draft) -> {
      if (!Names.isSlug(key)
          || key.equals(Output.SHARED)
          || !Agents.layoutsOf(key, project.setup()).isEmpty()) {
        throw new UserError(
            "`" + key + "` is taken, or cannot be an agent's key",
            "choose a new one of lower-case letters, digits and hyphens");
      }
      draft.write(
          Setup.DEFINITIONS + "/" + key + ".yml", Blob.of(AgentDefinition.starter(key, type)));
      return project;
    };
  }

  public static Integration require(Project project, Optional<String> key) {
    List<Integration> installed = project.setup().integrations();
    return installed.stream()
        .filter(
            it ->
                key.isEmpty()
                    || key.get().equals(it.key())
                    || Agents.layoutsOf(it.key()).stream()
                        .anyMatch(row -> row.aliases().contains(key.get())))
        .findFirst()
        .orElseThrow(
            () ->
                new UserError(
                    key.map(it -> "the agent `" + it + "` is not installed")
                        .orElse("no agent is installed"),
                    installed.isEmpty()
                        ? "add one with `specify integration install AGENT`"
                        : "add it with `specify integration install`, or choose from "
                            + installed.stream().map(Integration::key).collect(joining(", "))));
  }

  static Setup set(Setup setup, List<Integration> agents) {
    return setup.with(
        agents,
        agents.stream().findFirst().flatMap(Agents::of).map(Agent::layout).orElse(Layout.COMMANDS));
  }

  private static List<Integration> others(Project project, Integration one) {
    List<Integration> agents = new ArrayList<>(project.setup().integrations());
    agents.removeIf(it -> it.key().equals(one.key()));
    return agents;
  }
}
