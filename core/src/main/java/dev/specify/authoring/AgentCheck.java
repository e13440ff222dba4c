package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.packages.Contents;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.render.Agent;
import dev.specify.render.Output;
import dev.specify.stack.Command;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Checks the files that one agent got from a package, as they are on disk. */
final class AgentCheck {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<!\\$)\\{((AGENT_)?SCRIPT(:[^}\\s]*)?|ARGS|CORE_TEMPLATE)}|__AGENT__|__SPECKIT_COMMAND_\\w*");

  /** A whole file name: no placeholder or wildcard is in it or after it. */
  private static final Pattern PATH =
      Pattern.compile("(?<![~\\w]/)\\.specify/[\\w./-]*\\w\\.\\w++(?![-/{<*$\\[]|\\.[\\w{<*$\\[])");

  private final ScratchProject project;
  private final Contents contents;
  private final Manifest manifest;
  private final Output output;
  private final Agent agent;
  private final Faults faults;
  private final String folder;

  AgentCheck(ScratchProject project, Contents contents, Output output, Agent agent, Faults faults) {
    this.project = project;
    this.contents = contents;
    this.manifest = contents.manifest();
    this.output = output;
    this.agent = agent;
    this.faults = faults;
    this.folder = manifest.kind().folder() + "/" + manifest.id() + "/";
  }

  void run() {
    for (Resource declared : manifest.resources(ResourceType.COMMAND)) {
      declared.names().forEach(name -> checkCommand(declared, name));
    }
    manifest.hooks().stream()
        .filter(hook -> hook.enabled() && !hook.event().equals(Hook.AFTER_INIT))
        .forEach(this::checkHook);
  }

  private void checkCommand(Resource declared, String name) {
    Command command = output.commands().get(name);
    Optional<Blob> written = project.find(agent.path(name));
    if (command == null || written.isEmpty()) {
      // A preset may add to an extension's command, and no extension is installed here.
      boolean ofAnExtension =
          manifest.kind() == PackageKind.PRESET && Names.stem(declared.name()).contains(".");
      faults.add(
          !ofAnExtension,
          declared.line(),
          "`" + name + "` does not reach the agent: nothing provides the text that it adds to",
          "check its name, use `strategy: replace`, or say in the README which extension it builds on");
      return;
    }
    Blob source = contents.files().find(declared.file()).orElseThrow();
    if (command.body().isBlank()) {
      faults.inFile(
          true,
          source,
          "",
          "the command has no text",
          "write what the agent is to do below the front matter");
      return;
    }
    Optional<AgentFile> parsed = AgentFile.read(agent.format(), written.get());
    if (parsed.isEmpty()) {
      faults.inFile(
          true,
          source,
          "",
          "the file made from it does not parse",
          "look for unusual characters in it");
      return;
    }
    TOKEN
        .matcher(written.get().text())
        .results()
        .map(MatchResult::group)
        .forEach(
            token ->
                faults.inFile(
                    true,
                    source,
                    token,
                    token + " is left in the command",
                    "check its spelling; in front matter, write the value out"));
    PATH.matcher(parsed.get().prompt())
        .results()
        .map(MatchResult::group)
        .forEach(path -> checkPath(path, source));
  }

  /** Elsewhere under `.specify/` are the files that commands write, which a new project lacks. */
  private void checkPath(String path, Blob source) {
    boolean own = path.startsWith(folder);
    String inside = path.substring(own ? folder.length() : ".specify/".length());
    boolean shipped =
        inside.matches("(scripts|templates|commands)/(?!overrides/).*")
            || (own && inside.matches(".*\\.(sh|ps1|py)"));
    // A command may name the core scripts of each language, and a project has only its own.
    boolean core = !own && inside.startsWith("scripts/") && Bundled.find(inside).isPresent();
    if (project.has(path) || core) {
      return;
    }
    String problem = "it points to `" + path + "`, which a new project does not have";
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (shipped) {
      faults.inFile(
          true,
          source,
          name,
          problem,
          "add the file to the package, and name it by its path there");
    } else if (own && !manifest.isConfig(inside)) {
      faults.inFile(
          false,
          source,
          name,
          problem,
          "add the file; if the command writes it, choose a place that an update keeps");
    }
  }

  private void checkHook(Hook hook) {
    // Validation has reported a hook whose command or event is unknown.
    String[] event = hook.event().split("_", 2);
    if (event.length < 2
        || !List.of("before", "after").contains(event[0])
        || !output.commands().containsKey(hook.command())) {
      return;
    }
    for (Command host : output.commands().values()) {
      // A command that reads extensions.yml runs its hooks by itself.
      if (Names.stem(host.name()).equals(event[1])
          && !host.body().contains("extensions.yml")
          && !isCompiled(hook, event[0], host)) {
        faults.inFile(
            true,
            contents.manifestFile(),
            hook.event(),
            "the `" + hook.event() + "` hook is not written into `" + host.name() + "`",
            "hook another command; none can run before or after itself");
      }
    }
  }

  private boolean isCompiled(Hook hook, String moment, Command host) {
    String prompt =
        project
            .find(agent.path(host.name()))
            .flatMap(file -> AgentFile.read(agent.format(), file))
            .map(AgentFile::prompt)
            .orElse("");
    int section = prompt.indexOf("## Extension Hooks (" + moment + ")");
    return section >= 0
        && prompt.indexOf("`" + agent.invocation(hook.command()) + "`", section) >= 0;
  }
}
