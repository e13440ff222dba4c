package dev.specify.workflow;

import dev.specify.expression.Template;
import dev.specify.io.Node;
import dev.specify.packages.Names;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One step of a workflow. A {@link Node} in its body is a value whose texts are templates. */
public record WorkflowStep(String id, String type, boolean continueOnError, Body body) {
  /** What the step does. */
  public sealed interface Body {
    default List<WorkflowStep> children() {
      return List.of();
    }
  }

  /** Who does a step; an empty template leaves it to the workflow, and then to the project. */
  public record Agent(Template integration, Template model, Node options) {}

  public record Command(String command, Node input, Agent agent, Duration timeout) implements Body {
    /** As in `speckit.plan`, however the step spells it. */
    public String fullName() {
      return Names.PREFIX + command.replaceFirst("^/?(speckit\\.)?", "");
    }
  }

  public record Prompt(Template prompt, Agent agent, Duration timeout) implements Body {}

  public record Shell(Template run, Duration timeout, boolean json, boolean shown)
      implements Body {}

  /** What a gate does when its answer is `reject` or `abort`. */
  public enum OnReject {
    ABORT,
    SKIP,
    RETRY;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * @param verdictInput the input that may hold its answer, or empty
   */
  public record Gate(
      Template message,
      List<String> options,
      OnReject onReject,
      Template showFile,
      String verdictInput)
      implements Body {
    public static boolean rejects(String choice) {
      return choice.equalsIgnoreCase("reject") || choice.equalsIgnoreCase("abort");
    }
  }

  public record If(Template condition, List<WorkflowStep> then, List<WorkflowStep> otherwise)
      implements Body {
    @Override
    public List<WorkflowStep> children() {
      return Stream.concat(then.stream(), otherwise.stream()).toList();
    }
  }

  public record Switch(
      Template expression, Map<String, List<WorkflowStep>> cases, List<WorkflowStep> otherwise)
      implements Body {
    @Override
    public List<WorkflowStep> children() {
      return Stream.concat(cases.values().stream().flatMap(List::stream), otherwise.stream())
          .toList();
    }
  }

  /**
   * @param testsFirst true for `while`, false for `do-while`
   */
  public record Loop(
      Template condition, Node written, boolean testsFirst, int limit, List<WorkflowStep> children)
      implements Body {}

  /**
   * @param written the template as it stands in the file
   */
  public record FanOut(Node items, WorkflowStep template, Node written, int concurrency)
      implements Body {
    @Override
    public List<WorkflowStep> children() {
      return List.of(template);
    }
  }

  public record FanIn(List<String> waitFor, Node output) implements Body {}

  public record Init(Node fields) implements Body {}

  /** A step of a type that the project has installed. */
  public record Custom(Node config, Duration timeout) implements Body {}

  public Stream<WorkflowStep> withDescendants() {
    return Stream.concat(
        Stream.of(this), body.children().stream().flatMap(WorkflowStep::withDescendants));
  }
}
