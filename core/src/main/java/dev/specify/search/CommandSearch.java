package dev.specify.search;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.Names;
import dev.specify.project.Project;
import dev.specify.specs.FeatureReader;
import dev.specify.stack.Command;
import dev.specify.stack.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Ranks a project's commands and workflows. */
public final class CommandSearch {
  private static final String WORKFLOWS = ".specify/workflows";

  /** A command, or else a workflow. */
  public record Hit(boolean isCommand, String name, String description) {}

  private final Ranking<Hit> ranking;

  public CommandSearch(Query query) {
    ranking = new Ranking<>(query);
  }

  /** An alias finds its command, and is no hit of its own. */
  public void addCommands(Project project) {
    for (Command command : new Stack(project).commands().values()) {
      if (command.name().equals(command.allNames().get(0))) {
        String names =
            command.allNames().stream().map(Names::stem).collect(Collectors.joining(" "));
        add(new Hit(true, command.name(), command.description()), names, command.body());
      }
    }
  }

  public void addWorkflows(Path project, Consumer<String> warnings) {
    for (String id : FeatureReader.names(project.resolve(WORKFLOWS))) {
      String path = WORKFLOWS + "/" + id + "/workflow.yml";
      try {
        if (Files.isRegularFile(project.resolve(path))) {
          addWorkflow(id, Blob.of(project.resolve(path), path));
        }
      } catch (UserError unreadable) {
        warnings.accept(Text.oneLine(unreadable.summary()) + "; it is not searched");
      }
    }
  }

  public Results<Hit> best(int limit) {
    return new Results<>(ranking.best(limit), ranking.matchCount());
  }

  private void addWorkflow(String id, Blob file) {
    Node about = Yaml.parse(file).get("workflow");
    Hit hit = new Hit(false, id, Text.oneLine(about.get("description").textOr("")));
    add(hit, id + " " + about.get("name").textOr(""), file.text());
  }

  /** The names go in twice: prompts mention one another, and the one that is named should win. */
  private void add(Hit hit, String names, String text) {
    ranking.add(hit, String.join(" ", names, names, hit.description()), text);
  }
}
