package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.search.Results;
import java.util.function.Function;

/** Prints what `specify search` has found. */
record HitPrinter(Console console, boolean json) {
  <T> void report(
      Results<T> results,
      Function<T, Node> toJson,
      Function<T, String> title,
      Function<T, String> detail) {
    if (json) {
      console.json(
          Node.mapping()
              .with("total", results.total())
              .with("hits", Node.list(results.hits().stream().map(toJson).toList())));
      return;
    }
    for (T hit : results.hits()) {
      console.heading(title.apply(hit).strip());
      if (!detail.apply(hit).isEmpty()) {
        console.line("  " + detail.apply(hit));
      }
    }
    if (results.total() == 0) {
      console.line("Nothing matches.");
      console.hint("try other words; `specify search --help` says what else can be searched");
    } else if (results.total() > results.hits().size()) {
      console.hint(results.total() + " match; see more with --limit");
    }
  }
}
