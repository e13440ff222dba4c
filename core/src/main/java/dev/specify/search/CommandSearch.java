package dev.specify.search;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import dev.specify.packages.Names;
import dev.specify.project.Project;
import dev.specify.specs.FeatureReader;
import dev.specify.stack.Command;
import dev.specify.stack.Stack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Ranks a project's commands and workflows. */
public final class CommandSearch {
  private static final String WORKFLOWS = ".specify/workflows";

  /**
   * @param kind `command`, `workflow`, `extension` or `preset`
   */
  public record Hit(String kind, String name, String description, boolean installed) {
    public boolean isCommand() {
      return kind.equals("command");
    }
  }

  private record Entry(Hit hit, String heading, String text) {}

  private final List<Entry> entries = new ArrayList<>();

  /** An alias finds its command, and is no hit of its own. */
  public void addCommands(Project project) {
    for (Command command : new Stack(project).commands().values()) {
      if (command.name().equals(command.allNames().get(0))) {
        String names =
            command.allNames().stream().map(Names::stem).collect(Collectors.joining(" "));
        add(new Hit("command", command.name(), command.description(), true), names, command.body());
      }
    }
  }

  public void addWorkflows(Path project, Consumer<String> warnings) {
    Workspace workspace = new Workspace(project, project, List.of());
    for (String id : FeatureReader.names(project.resolve(WORKFLOWS))) {
      String path = WORKFLOWS + "/" + id + "/workflow.yml";
      try {
        workspace.find(path).ifPresent(file -> addWorkflow(id, file));
      } catch (UserError unreadable) {
        warnings.accept(Text.oneLine(unreadable.summary()) + "; it is not searched");
      }
    }
  }

  /** A package that could be installed. */
  public void addOffer(String kind, String id, String description, String text) {
    add(new Hit(kind, id, description, false), id, text);
  }

  public Results<Scored<Hit>> best(Query query, int limit) {
    Ranking<Hit> ranking = new Ranking<>(query);
    entries.forEach(entry -> ranking.add(entry.hit(), entry.heading(), entry.text()));
    return new Results<>(ranking.scored(limit), ranking.matchCount());
  }

  public Results<Scored<Hit>> all(int limit) {
    return new Results<>(
        entries.stream().limit(limit).map(entry -> new Scored<>(entry.hit(), 0, 1)).toList(),
        entries.size());
  }

  private void addWorkflow(String id, Blob file) {
    Node about = Yaml.parse(file).get("workflow");
    Hit hit = new Hit("workflow", id, Text.oneLine(about.get("description").textOr("")), true);
    add(hit, id + " " + about.get("name").textOr(""), file.text());
  }

  /** The names go in twice: prompts mention one another, and the one that is named should win. */
  private void add(Hit hit, String names, String text) {
    entries.add(new Entry(hit, String.join(" ", names, names, hit.description()), text));
  }
}
