package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.ops.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Presents what a change did, or would do. */
record OutcomePrinter(Console console, Outcome outcome) {
  void json(boolean dryRun) {
    console.json(
        Node.mapping()
            .with("dry_run", dryRun)
            .with("changed", outcome.changesAnything())
            .with("files", files())
            .with("notes", Node.texts(outcome.notes()))
            .with("warnings", Node.texts(outcome.warnings())));
  }

  Node files() {
    List<Node> files = new ArrayList<>();
    outcome
        .files()
        .forEach(
            (path, effect) -> {
              Node file = Node.mapping().with("path", path).with("action", effect.word());
              String copy = outcome.backups().get(path);
              files.add(copy == null ? file : file.with("backup", copy));
            });
    return Node.list(files);
  }

  void preview() {
    outcome
        .files()
        .forEach(
            (path, effect) -> {
              String copy = outcome.backups().containsKey(path) ? " (after saving a copy)" : "";
              console.line(
                  switch (effect) {
                    case KEEP -> "would keep your edit of " + path;
                    case CONFLICT -> "would stop at " + path;
                    default -> "would " + effect.word() + " " + path + copy;
                  });
            });
    if (outcome.files().isEmpty()) {
      console.line("Nothing would change.");
    }
  }

  void done(String summary) {
    console.line(summary);
    outcome.notes().forEach(console::line);
    outcome
        .paths(Outcome.Effect.MERGE)
        .forEach(path -> console.line("Your edit of " + path + " was merged into its new text."));
    Map<String, String> backups = outcome.backups();
    if (backups.size() > 3) {
      Map.Entry<String, String> first = backups.entrySet().iterator().next();
      String folder =
          first
              .getValue()
              .substring(0, first.getValue().indexOf('/', ".specify/backups/".length()) + 1);
      console.line("Copies of " + backups.size() + " files, as they were, are saved in " + folder);
    } else {
      backups.forEach((path, copy) -> console.line("A copy of " + path + " is saved as " + copy));
    }
  }
}
