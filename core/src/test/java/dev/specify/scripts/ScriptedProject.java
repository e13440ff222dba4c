package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.cli.Main;
import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.Node;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A real project at an awkward path, on a machine with no python, jq or JVM on its PATH. */
final class ScriptedProject implements AutoCloseable {
  enum Runner {
    BASH_IN_C_LOCALE,
    BASH_IN_UTF8_LOCALE,
    JAVA
  }

  static final Path SOURCES = Path.of(System.getProperty("specify.repository"), "scripts");

  private static final List<String> TOOLS =
      List.of("awk", "bash", "cat", "cp", "date", "git", "iconv", "mkdir", "mv", "readlink", "rm");

  /** A folder for whatever must lie outside the project. */
  final Path outside;

  final Path root;
  private final Path tools;
  private final Runner runner;
  private final Map<String, String> variables = new HashMap<>();
  private Path directory;

  ScriptedProject(Path folder, Runner runner) throws IOException {
    this.runner = runner;
    outside = folder.toRealPath();
    root = outside.resolve("007-repository/it's \"a\" $pro\\ject [é订] & *");
    directory = root;
    tools = Files.createDirectory(outside.resolve("bin"));
    for (String tool : TOOLS) {
      Files.createSymbolicLink(tools.resolve(tool), onPath(tool).orElseThrow());
    }
    set("PATH", tools.toString());
    set("HOME", Files.createDirectory(outside.resolve("home")).toString());
    set("LC_ALL", runner == Runner.BASH_IN_C_LOCALE ? "C" : "C.UTF-8");
    set("GIT_CONFIG_NOSYSTEM", "1");
    for (String name : List.of("spec", "plan", "tasks")) {
      write(".specify/templates/" + name + "-template.md", "# Core " + name + "\n");
    }
    install("bash");
  }

  /** JUnit would warn of each link that it has to clean up. */
  @Override
  public void close() throws IOException {
    for (String tool : ProjectFiles.names(tools)) {
      Files.delete(tools.resolve(tool));
    }
  }

  private static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(entry -> Path.of(entry, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  void install(String language) throws IOException {
    Path scripts = Files.createDirectories(root.resolve(".specify/scripts/" + language));
    for (String name : ProjectFiles.names(SOURCES.resolve(language))) {
      Files.copy(SOURCES.resolve(language).resolve(name), scripts.resolve(name));
    }
  }

  ScriptedProject set(String variable, String value) {
    variables.put(variable, value);
    return this;
  }

  ScriptedProject in(Path folder) throws IOException {
    directory = Files.createDirectories(folder);
    return this;
  }

  Path tool(String name) {
    return tools.resolve(name);
  }

  ScriptedProject write(String path, String text) throws IOException {
    return write(path, text.getBytes(UTF_8));
  }

  ScriptedProject write(String path, byte[] bytes) throws IOException {
    Files.createDirectories(file(path).getParent());
    Files.write(file(path), bytes);
    return this;
  }

  ScriptedProject features(String... names) throws IOException {
    for (String name : names) {
      write("specs/" + name + "/spec.md", "# " + name + "\n");
    }
    return this;
  }

  ScriptedProject record(String folder) throws IOException {
    return write(
        ".specify/feature.json", Json.write(Node.mapping().with("feature_directory", folder)));
  }

  /** Makes 001-x the active feature, with a spec and this plan. */
  ScriptedProject planned(String plan) throws IOException {
    return features("001-x").record("specs/001-x").write("specs/001-x/plan.md", plan);
  }

  Path file(String path) {
    return root.resolve(path);
  }

  String path(String path) {
    return file(path).toString();
  }

  String read(String path) throws IOException {
    return Files.readString(file(path));
  }

  /** Starts a repository on main. The project is a subfolder of it. */
  ScriptedProject inRepository() throws IOException {
    write(".specify/.gitignore", "feature.json\nscripts/\n");
    return git("init", "--quiet", "--template=", "--initial-branch=main", "..").commit();
  }

  ScriptedProject commit() throws IOException {
    return git("add", "--all")
        .git(
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.org",
            "-c",
            "maintenance.auto=false",
            "commit",
            "-qm",
            "Work");
  }

  ScriptedProject git(String... arguments) throws IOException {
    start("git", List.of(arguments)).text();
    return this;
  }

  Outcome run(String script, String... arguments) throws IOException {
    if (runner == Runner.JAVA) {
      return java(script, List.of(arguments));
    }
    return start("bash", join(List.of(path(".specify/scripts/bash/" + script + ".sh")), arguments));
  }

  /** Calls a function of common.sh. */
  Outcome call(String... call) throws IOException {
    return runner == Runner.JAVA
        ? java("common", List.of(call))
        : bash("set -euo pipefail; source \"$0\"; \"$@\"", call);
  }

  /** Runs bash code, in which $0 is common.sh. */
  Outcome bash(String code, String... arguments) throws IOException {
    return start(
        "bash", join(List.of("-c", code, path(".specify/scripts/bash/common.sh")), arguments));
  }

  Outcome start(String tool, List<String> arguments) throws IOException {
    Path errors = outside.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(join(List.of(tool(tool).toString()), arguments.toArray(String[]::new)))
            .directory(directory.toFile())
            .redirectError(errors.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    byte[] bytes = process.getInputStream().readAllBytes();
    String out = new String(bytes, UTF_8);
    assertThat(out.getBytes(UTF_8)).as("the output is well-formed UTF-8").isEqualTo(bytes);
    return new Outcome(
        process.onExit().join().exitValue(), out, new String(Files.readAllBytes(errors), UTF_8));
  }

  private Outcome java(String script, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Environment environment =
        new Environment(
            directory,
            variables,
            InputStream.nullInputStream(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false,
            Disk.REAL);
    int status =
        Main.run(
            Stream.concat(Stream.of("script", script), arguments.stream()).toList(), environment);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static List<String> join(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toList();
  }
}
