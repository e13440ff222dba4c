package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.ops.AgentChoice;
import dev.specify.ops.Init;
import dev.specify.ops.IntegrationOptions;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.ProjectCreation;
import dev.specify.ops.Step;
import dev.specify.project.ScriptType;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.sync.OnEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A project and a home folder that exist only until they are closed. */
final class ScratchProject implements AutoCloseable {
  private static final String GENERIC_FOLDER = ".generic/commands";

  private final Path base;
  private final Path root;
  private final Environment environment;
  private final Workspace workspace;

  private ScratchProject(Path base, Environment outer) {
    this.base = base;
    this.root = base.resolve("project");
    // Some agents keep their skills in the home folder, and the author's own must stay as it is.
    String home = base.resolve("home").toString();
    this.environment =
        new Environment(
            root,
            Map.of("HOME", home, "USERPROFILE", home),
            outer.in(),
            outer.out(),
            outer.err(),
            false,
            outer.disk());
    this.workspace = new Workspace(root, environment.home(), Agents.homeFolders());
  }

  static ScratchProject create(Environment outer) {
    Path temporary =
        outer.path(outer.variable("TMPDIR").orElse(System.getProperty("java.io.tmpdir")));
    try {
      return new ScratchProject(
          Files.createTempDirectory(temporary, "specify-test-").toRealPath(), outer);
    } catch (IOException cause) {
      throw UserError.of("cannot make a scratch project in `" + temporary + "`", cause);
    }
  }

  void init(List<Agent> agents, ScriptType script) {
    IntegrationOptions options = new IntegrationOptions(Map.of());
    if (agents.stream().anyMatch(agent -> agent.folder().isEmpty())) {
      options = options.withCommandsFolder(GENERIC_FOLDER);
    }
    List<AgentChoice> choices =
        agents.stream().map(agent -> new AgentChoice(agent.key(), agent.layout(), true)).toList();
    new ProjectCreation(root, environment, notice -> {})
        .create(new Init(choices, options, script, true, List.of(), false), OnEdit.STOP);
  }

  Outcome change(Step step) {
    return new ProjectAccess(root, environment, notice -> {}).change(step, OnEdit.STOP);
  }

  Optional<Blob> find(String path) {
    return workspace.find(path);
  }

  boolean has(String path) {
    return Files.exists(root.resolve(path));
  }

  /** The hash of every file, and an empty text for every folder, by path from the project. */
  Map<String, String> snapshot() {
    Map<String, String> entries = new HashMap<>();
    for (Path path : everything()) {
      String name = root.relativize(path).toString().replace('\\', '/');
      entries.put(name, Files.isDirectory(path) ? "" : Blob.of(path, name).hash());
    }
    return entries;
  }

  @Override
  public void close() {
    try {
      for (Path path : everything()) {
        Files.delete(path);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot delete the scratch project `" + base + "`", cause);
    }
  }

  /** Each folder comes after what is in it. */
  private List<Path> everything() {
    try (Stream<Path> paths = Files.walk(base)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    } catch (IOException cause) {
      throw UserError.of("cannot list `" + base + "`", cause);
    }
  }
}
