package dev.specify.build;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How far an unfinished task has come. It is saved before each step, and each step can be taken
 * twice, which is all that going on after a kill needs.
 */
final class Checkpoint {
  private static final int FORMAT = 1;

  /** What comes next. */
  enum Step {
    START,
    WORK,
    CHECK,
    /** The work has passed. */
    ACCEPT,
    /** It is committed on its branch, which is to take in what was merged meanwhile. */
    MERGE,
    /** The branch has passed again, and its files go to the main tree. */
    LAND,
    /** The box is ticked. */
    CLOSE,
    /** Nothing, until another build tries again. */
    GIVEN_UP
  }

  final String task;
  final boolean inWorktree;
  Step step = Step.START;
  int attempt = 1;

  /** Of what the agent was asked: when that changes, work that has passed has not. */
  String assignment = "";

  /** The signatures of this round's failures. */
  final List<String> failures = new ArrayList<>();

  /** The last failure, as the next agent is told of it. */
  String feedback = "";

  /** The commit of the main tree that its branch was last checked with. */
  String base = "";

  /** Snapshots of the main tree: before the first attempt, and when the build last stopped. */
  String before = "";

  String left = "";

  /** Paths with uncommitted changes that are known not to be the task's. */
  final SortedSet<String> foreign = new TreeSet<>();

  /** What {@link Guard} puts back; present for as long as an agent may be at work. */
  Optional<Map<String, Blob>> guarded = Optional.empty();

  final SortedSet<String> tampered = new TreeSet<>();

  Checkpoint(String task, boolean inWorktree) {
    this.task = task;
    this.inWorktree = inWorktree;
  }

  /** Whether the main tree may hold some of the task's work. */
  boolean occupiesMainTree() {
    return inWorktree ? step == Step.LAND || step == Step.CLOSE : step != Step.START;
  }

  static Checkpoint read(Blob file) {
    try {
      Node json = Json.parse(file);
      if (json.get("version").integerOr(0) != FORMAT) {
        throw new IllegalArgumentException("it is not of version " + FORMAT);
      }
      Checkpoint it =
          new Checkpoint(json.get("task").textOr(""), json.get("worktree").boolOr(false));
      it.step = Step.valueOf(json.get("step").textOr("").toUpperCase(Locale.ROOT));
      it.attempt = json.get("attempt").integerOr(1);
      it.assignment = json.get("assignment").textOr("");
      it.failures.addAll(json.get("failures").textItems());
      it.feedback = json.get("feedback").textOr("");
      it.base = objectName(json.get("base"));
      it.before = objectName(json.get("before"));
      it.left = objectName(json.get("left"));
      it.guarded = Optional.of(json.get("guarded")).filter(Node::isMapping).map(Checkpoint::decode);
      it.foreign.addAll(json.get("foreign").textItems());
      it.tampered.addAll(json.get("tampered").textItems());
      return it;
    } catch (UserError | IllegalArgumentException invalid) {
      throw StateFiles.damaged(file.name(), String.valueOf(invalid.getMessage()))
          .withHint("look over tasks.md, then delete this file; its task starts afresh");
    }
  }

  Node toNode() {
    return Node.mapping()
        .with("version", FORMAT)
        .with("task", task)
        .with("worktree", inWorktree)
        .with("step", step.name().toLowerCase(Locale.ROOT))
        .with("attempt", attempt)
        .with("assignment", assignment)
        .with("failures", Node.texts(failures))
        .with("feedback", feedback)
        .with("base", base)
        .with("before", before)
        .with("left", left)
        .with("foreign", Node.texts(foreign))
        .with("guarded", guarded.map(Checkpoint::encode).orElse(Node.NULL))
        .with("tampered", Node.texts(tampered));
  }

  /** It becomes an argument of git, and must not be an option. */
  private static String objectName(Node json) {
    String name = json.textOr("");
    if (!name.matches("[0-9a-f]*")) {
      throw new IllegalArgumentException("`" + name + "` names no object of git");
    }
    return name;
  }

  private static Node encode(Map<String, Blob> files) {
    Map<String, Node> json = new TreeMap<>();
    files.forEach(
        (path, it) -> json.put(path, Node.of(Base64.getEncoder().encodeToString(it.bytes()))));
    return Node.mapping(json);
  }

  private static Map<String, Blob> decode(Node json) {
    Map<String, Blob> files = new TreeMap<>();
    json.entries()
        .forEach(
            (path, it) ->
                files.put(path, Blob.of(Base64.getDecoder().decode(it.textOr("")), path, false)));
    return files;
  }
}
