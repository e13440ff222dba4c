package dev.specify.run;

import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.Timestamps;
import dev.specify.io.UserError;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run's `state.json`: Spec Kit's keys, and under `specify` what lets a run go on from inside a
 * branch, loop or fan-out. The items of a fan-out share it across threads.
 *
 * <p>A position names one execution of a step, such as `retry/2/test`. What is remembered for the
 * positions inside a top-level step is dropped when that step is done.
 */
public final class RunState {
  private static final int FORMAT = 1;
  private static final String OURS = "specify";

  private final Map<String, Node> results = new LinkedHashMap<>();
  private final Map<String, Node> remembered = new LinkedHashMap<>();
  private Node head;

  private RunState(Node saved) {
    head = saved;
    results.putAll(saved.get("step_results").entries());
    remembered.putAll(saved.get(OURS).get("positions").entries());
  }

  static RunState create(String id, Definition definition) {
    String workflow = definition.workflow().id();
    return new RunState(
        Node.mapping()
            .with("run_id", id)
            .with("workflow_id", workflow)
            .with("installed_workflow_id", definition.installed() ? workflow : null)
            .with("installed_registry_root", Node.NULL)
            .with("status", RunStatus.CREATED.word())
            .with("current_step_index", 0)
            .with("current_step_id", Node.NULL)
            .with("step_results", Node.mapping())
            .with("workflow_dir", definition.home().toString())
            .with("created_at", Timestamps.now())
            .with("updated_at", Timestamps.now())
            .with("error", Node.NULL));
  }

  static RunState read(Node saved, String id, String file) {
    if (saved.get(OURS).get("version").integerOr(FORMAT) > FORMAT) {
      throw StateFiles.tooNew(file);
    }
    if (!saved.get("run_id").textOr("").equals(id)
        || !saved.has("workflow_id")
        || RunStatus.named(saved.get("status").textOr("")).isEmpty()
        || saved.get("current_step_index").integerOr(0) < 0) {
      throw new UserError(
          "`" + file + "` is damaged",
          "it needs a `workflow_id`, a known `status`, and its folder's name as `run_id`",
          "start a new run");
    }
    return new RunState(saved);
  }

  public synchronized String id() {
    return head.get("run_id").textOr("");
  }

  public synchronized String workflow() {
    return head.get("workflow_id").textOr("");
  }

  public synchronized RunStatus status() {
    return RunStatus.named(head.get("status").textOr("")).orElseThrow();
  }

  public synchronized int index() {
    return head.get("current_step_index").integerOr(0);
  }

  public synchronized Optional<String> step() {
    return head.get("current_step_id").text();
  }

  public synchronized Optional<String> error() {
    return head.get("error").text();
  }

  public synchronized String createdAt() {
    return head.get("created_at").textOr("");
  }

  public synchronized String updatedAt() {
    return head.get("updated_at").textOr("");
  }

  /** The status of each step that has been reached. */
  public synchronized Map<String, String> stepStatuses() {
    Map<String, String> statuses = new LinkedHashMap<>();
    results.forEach((key, result) -> statuses.put(key, result.get("status").textOr("")));
    return statuses;
  }

  /** The gate at which the run is paused, or was aborted. */
  public synchronized Optional<Question> gate() {
    Node result = results.getOrDefault(step().orElse(""), Node.NULL);
    boolean waits =
        status() == RunStatus.PAUSED
            && result.get("status").textOr("").equals(RunStatus.PAUSED.word());
    return Optional.of(result)
        .filter(
            it ->
                it.get("type").textOr("").equals("gate")
                    && (waits || status() == RunStatus.ABORTED))
        .map(it -> Question.read(step().orElse(""), it.get("output")));
  }

  synchronized Optional<String> installedWorkflow() {
    return head.get("installed_workflow_id").text();
  }

  synchronized String workflowFolder() {
    return head.get("workflow_dir").textOr("");
  }

  /** Where the run stopped; Spec Kit's runs do not say. */
  synchronized Optional<String> stoppedAt() {
    return head.get(OURS).get("stopped_at").text();
  }

  /** The folder of the feature that the run has specified. */
  synchronized Optional<String> feature() {
    return head.get(OURS).get("feature").text();
  }

  synchronized void setFeature(@Nullable String folder) {
    head = head.with(OURS, head.get(OURS).with("feature", folder));
  }

  synchronized Map<String, Node> results() {
    return new LinkedHashMap<>(results);
  }

  synchronized void record(String key, Node result) {
    results.put(key, result);
  }

  synchronized Optional<Node> recall(String position) {
    return Optional.ofNullable(remembered.get(position));
  }

  synchronized void remember(String position, Node value) {
    remembered.put(position, value);
  }

  synchronized void forget(String position) {
    remembered.remove(position);
  }

  synchronized void reach(String step) {
    head = head.with("current_step_id", step);
  }

  synchronized void advanceTo(int index) {
    remembered.clear();
    head = head.with("current_step_index", index);
  }

  synchronized void set(RunStatus status, @Nullable String error, @Nullable String position) {
    head =
        head.with("status", status.word())
            .with("error", error)
            .with(OURS, head.get(OURS).with("stopped_at", position));
  }

  /** Marks it as saved now. */
  synchronized Node stamp() {
    head = head.with("updated_at", Timestamps.now());
    Node ours = head.get(OURS).with("version", FORMAT).with("positions", Node.mapping(remembered));
    return head.with("step_results", Node.mapping(results)).with(OURS, ours);
  }
}
