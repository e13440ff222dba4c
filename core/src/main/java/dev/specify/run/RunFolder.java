package dev.specify.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.RunLock;
import dev.specify.io.Timestamps;
import dev.specify.io.UserError;
import dev.specify.io.WholeFile;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import dev.specify.io.YamlWriter;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** The files of one run. */
public final class RunFolder {
  private static final String RUNS = ".specify/workflows/runs";
  private static final String STATE = "state.json";

  private final Workspace workspace;
  private final Disk disk;
  private final String id;

  public RunFolder(Path root, Disk disk, String id) {
    if (!isId(id)) {
      throw new UserError(
          "`" + id + "` cannot be the id of a run",
          "use letters, digits, _ and -, starting with a letter or digit");
    }
    this.workspace = new Workspace(root);
    this.disk = disk;
    this.id = id;
  }

  public static List<RunFolder> all(Path root, Disk disk) {
    return new Workspace(root)
        .tree().folder(RUNS).names().stream()
            .filter(RunFolder::isId)
            .map(name -> new RunFolder(root, disk, name))
            .filter(folder -> folder.find(STATE).isPresent())
            .toList();
  }

  public String id() {
    return id;
  }

  /** From the project's top folder. */
  public String path() {
    return RUNS + "/" + id;
  }

  public RunState state() {
    Blob file =
        find(STATE)
            .orElseThrow(
                () ->
                    new UserError(
                        "there is no run `" + id + "`",
                        "`specify workflow status` lists the runs"));
    return RunState.read(Json.parse(file), id, file.name());
  }

  /** Whether the run says that it is going on while no process is at it. */
  public boolean wasKilled(RunState state) {
    return List.of(RunStatus.RUNNING, RunStatus.CREATED).contains(state.status())
        && !RunLock.isHeld(file(".lock"));
  }

  RunLock lock() {
    return RunLock.tryAcquire(file(".lock"))
        .orElseThrow(
            () ->
                new UserError(
                    "the run `" + id + "` is going on in another process",
                    "wait for it, or stop it there with Ctrl-C"));
  }

  /**
   * Makes it a new run's. The state goes first, so that a kill leaves no old state with new steps.
   */
  void reset(Workflow workflow, Node inputs) {
    try {
      disk.delete(file(STATE));
      disk.delete(file("log.jsonl"));
      for (String output : workspace.tree().folder(path() + "/output").names()) {
        disk.delete(file("output/" + output));
      }
    } catch (IOException cause) {
      throw UserError.of("cannot clear `" + path() + "`", cause);
    }
    // A project of Spec Kit's does not ignore runs, and they hold whatever the steps printed.
    WholeFile.write(file(".gitignore"), "*\n", disk);
    WholeFile.write(file("workflow.yml"), YamlWriter.write(workflow.document()), disk);
    saveInputs(inputs);
  }

  Workflow workflow() {
    Blob file =
        find("workflow.yml")
            .orElseThrow(
                () -> new UserError("`" + path() + "/workflow.yml` is missing", "start a new run"));
    return WorkflowReader.read(Yaml.parse(file), file.name());
  }

  Node inputs() {
    return find("inputs.json")
        .map(Json::parse)
        .map(saved -> saved.get("inputs"))
        .filter(Node::isMapping)
        .orElse(Node.mapping());
  }

  void saveInputs(Node inputs) {
    WholeFile.write(file("inputs.json"), Json.write(Node.mapping().with("inputs", inputs)), disk);
  }

  synchronized void save(RunState state) {
    WholeFile.write(file(STATE), Json.write(state.stamp()), disk);
  }

  synchronized void log(String event, Node details) {
    Node line =
        details.over(Node.mapping().with("event", event).with("timestamp", Timestamps.now()));

    try (OutputStream log =
        Files.newOutputStream(
            file("log.jsonl"),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND,
            NOFOLLOW_LINKS)) {
      log.write((Json.writeLine(line) + "\n").getBytes(UTF_8));
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + path() + "/log.jsonl`", cause);
    }
  }

  /** Where one of a step's streams is saved, through all attempts. */
  Path output(String position, String stream) {
    String name = position.replace('/', '.').replaceAll("[^\\w.-]|^\\.", "_");
    boolean faithful = name.equals(position.replace('/', '.')) && name.length() <= 100;
    String distinct =
        faithful
            ? name
            : name.substring(0, Math.min(name.length(), 100))
                + "-"
                + Blob.of(position).hash().substring(0, 8);
    return file("output/" + distinct + "." + stream);
  }

  private Optional<Blob> find(String name) {
    return workspace.find(path() + "/" + name);
  }

  private Path file(String name) {
    return workspace.resolve(path() + "/" + name);
  }

  private static boolean isId(String text) {
    return text.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,199}");
  }
}
