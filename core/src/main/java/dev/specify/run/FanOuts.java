package dev.specify.run;

import dev.specify.expression.Template;
import dev.specify.expression.Values;
import dev.specify.io.ChildProcess;
import dev.specify.io.Node;
import dev.specify.launch.Workers;
import dev.specify.workflow.WorkflowStep;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The steps `fan-out` and `fan-in`. */
record FanOuts(Engine engine, Session session) {
  private static final int THREAD_LIMIT = 64;

  StepResult spread(WorkflowStep step, WorkflowStep.FanOut body, Place place) {
    Node items =
        session.decide(
            place.position(step), () -> Template.evaluate(body.items(), session.scope(place)));
    if (!items.isList()) {
      session.undecide(place.position(step));
      return StepResult.failed(
          Node.mapping().with("results", Node.list(List.of())),
          "`items` gives "
              + Values.describe(items)
              + ", which is not a list (if that is JSON, add `| from_json`)");
    }
    List<Place> places = new ArrayList<>();
    items.items().forEach(item -> places.add(place.item(step, places.size(), item)));
    NavigableMap<Integer, RuntimeException> stops = runAll(body, places);
    int reached = stops.isEmpty() ? places.size() : stops.firstKey() + 1;
    Node output =
        Node.mapping()
            .with("items", items)
            .with("max_concurrency", body.concurrency())
            .with("step_template", body.written())
            .with("item_count", places.size())
            .with(
                "results",
                Node.list(
                    places.stream()
                        .limit(reached)
                        .map(
                            it ->
                                it.ownResults()
                                    .getOrDefault(body.template().id(), Node.NULL)
                                    .get("output"))
                        .toList()));
    if (!stops.isEmpty()) {
      place.record(
          step, new StepResult(RunStatus.RUNNING, output, null).toNode(step.type()), session.state);
      // An abort is final, so it outweighs an earlier item's pause or failure.
      throw stops.values().stream()
          .filter(
              it ->
                  it instanceof Stop stop && (stop.interrupted || stop.status == RunStatus.ABORTED))
          .findFirst()
          .orElse(stops.firstEntry().getValue());
    }
    return StepResult.completed(output);
  }

  static StepResult gather(WorkflowStep.FanIn body, Node scope) {
    Node results =
        Node.mapping()
            .with(
                "results",
                Node.list(
                    body.waitFor().stream()
                        .map(id -> scope.get("steps").get(id).get("output"))
                        .map(output -> output.isNull() ? Node.mapping() : output)
                        .toList()));
    return StepResult.completed(
        Template.evaluate(body.output(), scope.with("fan_in", results)).over(results));
  }

  /** Starts no item after one has stopped, and lets those under way finish. */
  private NavigableMap<Integer, RuntimeException> runAll(
      WorkflowStep.FanOut body, List<Place> places) {
    NavigableMap<Integer, RuntimeException> stops = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          while (stops.isEmpty()) {
            int index = next.getAndIncrement();
            if (index >= places.size()) {
              return;
            }
            try {
              engine.step(body.template(), places.get(index));
            } catch (RuntimeException stop) {
              stops.put(index, stop);
            }
          }
        };
    int count = Math.min(Math.min(body.concurrency(), THREAD_LIMIT), places.size());
    try (Workers workers = new Workers(Math.max(1, count))) {
      Stream.<Future<?>>generate(() -> workers.start(work))
          .limit(count)
          .toList()
          .forEach(Workers::await);
    } catch (ChildProcess.Interrupted interrupted) {
      // An item's own stop says better where the run was.
      if (stops.isEmpty()) {
        throw interrupted;
      }
    }
    return stops;
  }
}
