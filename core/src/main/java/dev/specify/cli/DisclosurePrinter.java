package dev.specify.cli;

import dev.specify.io.Text;
import dev.specify.ops.Candidate;
import dev.specify.ops.Disclosure;
import dev.specify.packages.Manifest;
import dev.specify.project.Origin;
import dev.specify.project.Project;
import java.util.List;
import java.util.Optional;

/** Shows what a package will be able to do, before it is installed. */
record DisclosurePrinter(Console console) {
  private static final int MOST_SCRIPTS = 15;

  void print(String heading, List<Disclosure> items) {
    console.aside(heading);
    int scripts = 0;
    for (Disclosure item : items) {
      if (item.topic() != Disclosure.Topic.SCRIPT || ++scripts <= MOST_SCRIPTS) {
        console.aside("  " + Text.oneLine(item.describe()));
      }
    }
    if (scripts > MOST_SCRIPTS) {
      console.aside(
          "  and ships "
              + Text.count(scripts - MOST_SCRIPTS, "more script")
              + "; --dry-run lists every file");
    }
  }

  /** A local package's commands are in the summary that follows, with no question in between. */
  void beforeInstalling(Candidate candidate, Optional<Project> project) {
    if (candidate.origin().type() == Origin.Type.BUNDLED) {
      return;
    }
    Manifest manifest = candidate.manifest();
    List<Disclosure> items = Disclosure.of(candidate.contents(), project);
    items.removeIf(item -> !candidate.isDownloaded() && item.topic() == Disclosure.Topic.COMMAND);
    if (candidate.isDownloaded() || !items.isEmpty()) {
      print(
          manifest.name()
              + " ("
              + manifest.id()
              + ") "
              + manifest.version()
              + ", from "
              + candidate.origin().describe(),
          items);
    }
  }
}
