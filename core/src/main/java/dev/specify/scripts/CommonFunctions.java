package dev.specify.scripts;

import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The functions of `common.sh`, with the same arguments, output and status, for `common.ps1` and
 * `common.py` to forward to. Those two cannot eval, so some functions also take `--json`.
 */
record CommonFunctions(Environment environment, Map<String, AgentFacts> agents) {
  private static final String HELP =
      """
      Usage: specify script common FUNCTION [ARGUMENT...]

      Call a function of common.sh, such as get_repo_root or get_feature_paths.
      get_feature_paths and resolve_template_content also take --json.
      """;

  int call(List<String> call) {
    if (call.isEmpty()) {
      throw new UserError("no function named", "see --help");
    }
    if (Flag.HELP.isSpelled(call.get(0))) {
      return print(HELP);
    }
    String function = call.get(0);
    List<String> arguments = call.subList(1, call.size());
    String first = at(arguments, 0);
    String second = at(arguments, 1);
    return switch (function) {
      case "get_repo_root" -> printLine(project("").root());
      case "find_specify_root" -> printIfFound(nearestRoot(first));
      case "resolve_specify_init_dir" -> printLine(initDir());
      case "has_git" -> status(ProjectRoot.find(environment).isPresent() && project("").hasGit());
      case "has_jq" -> status(environment.program("jq").isPresent());
      case "json_escape" -> print(jsonEscape(first));
      case "check_file" -> printLine(Documents.line(Files.isRegularFile(path(first)), second));
      case "check_dir" ->
          printLine(Documents.line(!ProjectFiles.names(path(first)).isEmpty(), second));
      case "get_invoke_separator" -> printLine(Invocation.of(project(first)).separator());
      case "format_speckit_command" -> printLine(Invocation.of(project(second)).format(first));
      case "resolve_template" -> printIfFound(new Templates(project(second)).find(first));
      case "resolve_template_content" -> templateContent(arguments);
      case "get_feature_paths" -> featurePaths(arguments);
      case "get_current_branch" ->
          printLine(environment.variable(Feature.NAME_VARIABLE).orElseGet(this::activeName));
      case "read_feature_json_feature_directory" -> recordedFeature(project(first));
      case "persist_feature_json", "_persist_feature_json" -> persist(project(first), second);
      case "check_feature_branch" -> checkBranch(first, second.equals("true"));
      case "get_feature_dir" -> printLine(featureFolder(first, second));
      case "find_feature_dir_by_prefix" ->
          printLine(
              new Features(project(first))
                  .named(second)
                  .orElseGet(() -> featureFolder(first, second)));
      default -> throw new UserError("unknown function '" + function + "'", "see --help");
    };
  }

  private ScriptProject project(String root) {
    return root.isEmpty()
        ? ScriptProject.find(environment, agents)
        : new ScriptProject(path(root), environment, agents);
  }

  private Optional<Path> nearestRoot(String start) {
    Map<String, String> variables = new HashMap<>(environment.variables());
    variables.remove("SPECIFY_INIT_DIR");
    return ProjectRoot.find(
        new Environment(
            path(start),
            variables,
            environment.in(),
            environment.out(),
            environment.err(),
            environment.terminal(),
            environment.disk()));
  }

  private Path initDir() {
    if (environment.variable("SPECIFY_INIT_DIR").isEmpty()) {
      throw new UserError(
          "SPECIFY_INIT_DIR is not set", "set it to the folder that holds .specify");
    }
    return ProjectRoot.require(environment);
  }

  private int templateContent(List<String> arguments) {
    List<String> words = arguments.stream().filter(word -> !word.equals("--json")).toList();
    ScriptProject project = project(at(words, 1));
    String name = at(words, 0);
    Optional<Path> template = new Templates(project).find(name);
    template.ifPresent(
        file -> ResolveTemplate.print(project, name, file, arguments.contains("--json")));
    return status(template.isPresent());
  }

  private int featurePaths(List<String> arguments) {
    ScriptProject project = project("");
    Features features = new Features(project);
    Feature feature = features.active();
    if (!arguments.contains("--no-persist")) {
      features.rememberChoice();
    }
    Node paths =
        Node.mapping()
            .with("REPO_ROOT", project.root().toString())
            .with("CURRENT_BRANCH", feature.branch())
            .with("HAS_GIT", String.valueOf(project.hasGit()))
            .with("FEATURE_DIR", feature.folder().toString())
            .with("FEATURE_SPEC", feature.path("spec.md"))
            .with("IMPL_PLAN", feature.path("plan.md"))
            .with("TASKS", feature.path("tasks.md"))
            .with("RESEARCH", feature.path("research.md"))
            .with("DATA_MODEL", feature.path("data-model.md"))
            .with("QUICKSTART", feature.path("quickstart.md"))
            .with("CONTRACTS_DIR", feature.path("contracts"));
    if (arguments.contains("--json")) {
      project.report(paths, true);
    } else {
      paths
          .entries()
          .forEach((key, value) -> printLine(ShellWords.assignment(key, value.textOr(""))));
    }
    return 0;
  }

  private String activeName() {
    ScriptProject project = project("");
    try {
      return new Features(project).active().name();
    } catch (UserError none) {
      return project.gitBranch();
    }
  }

  private int recordedFeature(ScriptProject project) {
    String recorded = new FeatureJson(project).recorded();
    return recorded.isEmpty() ? 0 : printLine(recorded);
  }

  private static int persist(ScriptProject project, String folder) {
    new FeatureJson(project).save(ScriptProject.absolute(project.root(), folder));
    return 0;
  }

  private int checkBranch(String branch, boolean hasGit) {
    if (!hasGit) {
      environment.err().println("warning: not a git repository, so the branch name is not checked");
    } else if (FeatureNumbers.prefixOf(branch.substring(branch.lastIndexOf('/') + 1)).isEmpty()) {
      throw new UserError(
          "'" + branch + "' is not a feature branch",
          "feature branches are named like 001-photo-albums");
    }
    return 0;
  }

  private Path featureFolder(String root, String branch) {
    return ScriptProject.absolute(project(root).specs(), branch);
  }

  private static String jsonEscape(String text) {
    String quoted = Json.writeLine(Node.of(text));
    return quoted.substring(1, quoted.length() - 1);
  }

  private Path path(String typed) {
    return ScriptProject.absolute(environment.directory(), typed);
  }

  private static String at(List<String> arguments, int index) {
    return index < arguments.size() ? arguments.get(index) : "";
  }

  private int printIfFound(Optional<Path> path) {
    return path.map(this::printLine).orElse(1);
  }

  private int printLine(Object value) {
    return print(value + "\n");
  }

  private int print(String text) {
    environment.out().print(text);
    return 0;
  }

  private static int status(boolean success) {
    return success ? 0 : 1;
  }
}
