package dev.specify.render;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.Care;
import dev.specify.io.UserError;
import dev.specify.packages.CommandFile;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Integration;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.stack.Chain;
import dev.specify.stack.Core;
import dev.specify.stack.Layer;
import dev.specify.stack.Stack;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Works out every generated file of a project. The same project always gives the same files. */
public final class Renderer {
  private final Project project;
  private final Stack stack;
  private final UnaryOperator<String> realFolder;
  private final Output output;
  private final Map<String, String> formerNames = new TreeMap<>();

  private Renderer(Project project, UnaryOperator<String> realFolder) {
    this.project = project;
    this.realFolder = realFolder;
    this.stack = new Stack(project);
    this.output =
        new Output(
            new TreeMap<>(),
            ownersOf(project),
            new TreeMap<>(),
            new ArrayList<>(),
            stack.commands(),
            new ArrayList<>());
    for (Installed extension : project.extensions().byPriority()) {
      if (extension.isActive()) {
        extension.manifest().ifPresent(it -> it.formerNames().forEach(formerNames::putIfAbsent));
      }
    }
  }

  /**
   * @param realFolder follows links, since users often link one agent's folder to another's
   */
  public static Output render(Project project, UnaryOperator<String> realFolder) {
    return new Renderer(project, realFolder).render();
  }

  /**
   * A template as the scripts will find it, if a package has a part in it and no override hides
   * that.
   */
  public static Optional<String> template(Project project, String name) {
    Renderer renderer = new Renderer(project, UnaryOperator.identity());
    return renderer.stack.resolve(ResourceType.TEMPLATE, name).flatMap(renderer::resolvedText);
  }

  /** The ledgers that a project has. Those of agents that we do not know are left alone. */
  public static Set<String> ownersOf(Project project) {
    Set<String> owners = new TreeSet<>(Set.of(Output.SHARED));
    for (Integration integration : project.setup().integrations()) {
      Agents.of(integration)
          .ifPresent(agent -> owners.addAll(List.of(agent.key(), ownerOfFiles(agent))));
    }
    return owners;
  }

  private Output render() {
    Set<ScriptType> scripts = EnumSet.of(ScriptType.SH);
    for (Integration integration : project.setup().integrations()) {
      scripts.add(integration.script());
      Optional<Agent> agent = Agents.of(integration);
      if (agent.isPresent()) {
        renderAgent(agent.get(), integration.script());
      } else {
        output
            .warnings()
            .add(
                "the agent `"
                    + integration.key()
                    + "` is not known; its files are left as they are");
      }
    }
    renderScripts(scripts);
    renderTemplates();
    for (String file : Core.pinnedFiles()) {
      add(
          ".specify/templates/" + file,
          Bundled.require("templates/" + file),
          Output.SHARED,
          Care.PINNED);
    }
    for (String file : List.of("gitignore", "gitattributes")) {
      add(".specify/." + file, Bundled.require("templates/" + file), Output.SHARED, Care.LINES);
    }
    return output;
  }

  private void renderAgent(Agent listed, ScriptType script) {
    if (listed.livesInHome() != Agents.homeFolders().contains(listed.folder())) {
      throw new UserError(
          "the commands folder `" + listed.folder() + "` is outside the project",
          "choose one inside it");
    }
    Agent agent = listed.in(realFolder.apply(listed.folder()));
    output.agents().add(agent);
    Set<String> names = output.commands().keySet();
    PromptCompiler compiler =
        new PromptCompiler(
            agent, script, references(agent), new HookSchedule(project, names), names);
    List<Prompt> prompts = output.commands().values().stream().map(compiler::compile).toList();
    for (Prompt prompt : prompts) {
      agent
          .format()
          .write(prompt)
          .forEach((path, text) -> add(path, Blob.of(text), ownerOfFiles(agent), Care.DERIVED));
    }
    if (agent.format() == Format.ROVODEV_SKILL) {
      output
          .indexes()
          .put(
              RovodevIndex.FILE,
              (index, generated) -> RovodevIndex.update(index, prompts, generated));
    }
  }

  /** The bash scripts are always there: packages call them, and they need nothing installed. */
  private void renderScripts(Set<ScriptType> types) {
    for (String path : stack.names(ResourceType.SCRIPT)) {
      Chain chain = stack.resolve(ResourceType.SCRIPT, path).orElseThrow();
      boolean wanted =
          switch (chain.top().level()) {
            case CORE -> types.contains(ScriptType.ofFile(path));
            // It is run where it lies, beside the files that it sources.
            case EXTENSION -> false;
            default -> chain.hasBase();
          };
      if (wanted) {
        Blob text = Blob.of(chain.text());
        add(
            Stack.placeOf(ResourceType.SCRIPT, path),
            path.endsWith(".sh") || path.endsWith(".ps1") ? text.asExecutable() : text,
            Output.SHARED,
            Care.DERIVED);
      }
    }
  }

  /** Composed ahead of time, so that the scripts need neither this program nor a YAML parser. */
  private void renderTemplates() {
    for (String name : stack.names(ResourceType.TEMPLATE)) {
      stack
          .resolve(ResourceType.TEMPLATE, name)
          .map(Chain::top)
          .filter(
              top ->
                  top.level() == Layer.Level.OVERRIDE
                      && CommandFile.parse(top.content()).frontMatter().has("strategy"))
          .ifPresent(
              top ->
                  output
                      .warnings()
                      .add(
                          top.path()
                              + ": the override of a template always replaces; to add to it, use a preset"));
      stack
          .resolveBelowOverrides(name)
          .flatMap(this::resolvedText)
          .ifPresent(
              text ->
                  add(
                      Stack.placeOf(ResourceType.TEMPLATE, name),
                      Blob.of(text),
                      Output.SHARED,
                      Care.DERIVED));
    }
  }

  /** Templates are shared, so commands in them are spelled for the default agent. */
  private Optional<String> resolvedText(Chain template) {
    if (!template.hasBase() || !template.top().isPackage()) {
      return Optional.empty();
    }
    Optional<Agent> agent = project.setup().integrations().stream().findFirst().flatMap(Agents::of);
    return Optional.of(
        agent.map(it -> references(it).respell(template.text())).orElseGet(template::text));
  }

  private References references(Agent agent) {
    return new References(agent, output.commands().keySet(), formerNames);
  }

  /** Where agents share a file, the first one's text is used and each of them owns it. */
  private void add(String path, Blob content, String owner, Care care) {
    output
        .files()
        .computeIfAbsent(path, key -> new Output.GeneratedFile(content, new TreeSet<>(), care))
        .owners()
        .add(owner);
  }

  private static String ownerOfFiles(Agent agent) {
    return agent.livesInHome() ? agent.folder() : agent.key();
  }
}
