package dev.specify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.cli.Main;
import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.io.ShellWords;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A temporary home folder and project, and the program run in them. */
public final class Sandbox {
  public final Path base;
  public final Path root;
  public final Path home;
  private final Map<String, String> variables = new HashMap<>();
  private Path directory;
  private String input = "";
  private boolean terminal;
  private Disk disk = Disk.REAL;

  public Sandbox(Path temporary) {
    base = unchecked(temporary::toRealPath);
    root = base.resolve("project");
    home = base.resolve("home");
    directory = root;
    unchecked(() -> Files.createDirectories(root));
    unchecked(() -> Files.createDirectories(home));
    variables.putAll(
        Map.of(
            "HOME",
            home.toString(),
            "PATH",
            System.getenv("PATH"),
            "LC_ALL",
            "C.UTF-8",
            "SPECIFY_OFFLINE",
            "1"));
  }

  /** A project for these agents, as `--ai` names them. */
  public static Sandbox project(Path temporary, String agents, String... more) {
    Sandbox sandbox = new Sandbox(temporary);
    sandbox
        .run(
            Stream.concat(Stream.of("init", "--here", "--no-git", "--ai", agents), Stream.of(more))
                .toArray())
        .ok();
    return sandbox;
  }

  public Sandbox variable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  public Sandbox in(Path folder) {
    directory = folder;
    return this;
  }

  /** Standard input for the next run. */
  public Sandbox typing(String text) {
    input = text;
    return this;
  }

  public Sandbox onTerminal() {
    terminal = true;
    return this;
  }

  public Sandbox on(Disk other) {
    disk = other;
    return this;
  }

  /** Runs a command in this JVM. */
  public Run run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    input = "";
    Environment environment =
        new Environment(
            directory,
            Map.copyOf(variables),
            in,
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            terminal,
            disk);
    int exit = Main.run(strings(arguments), environment);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a command that must fail, and must leave the project byte for byte as it was. */
  public Run refused(Object... arguments) {
    Map<String, String> before = snapshot();
    Run run = run(arguments).exits(1);
    assertThat(snapshot()).isEqualTo(before);
    return run;
  }

  public Run add(Pack pack, Object... more) {
    return run(
        Stream.concat(Stream.of(pack.kind(), "add", pack.folderIn(base)), Stream.of(more))
            .toArray());
  }

  /** Starts the program as a process of its own. */
  public Process start(Object... arguments) {
    return startProgram(Stream.concat(javaCommand().stream(), Stream.of(arguments)).toArray());
  }

  public static List<String> javaCommand() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
  }

  /** A folder with a `specify` that other programs can start. */
  public Path specifyFolder() {
    Path program = base.resolve("bin/specify");
    String java = javaCommand().stream().map(ShellWords::quote).collect(joining(" "));
    write(program, ("#!/bin/sh\nexec " + java + " \"$@\"\n").getBytes(UTF_8));
    program.toFile().setExecutable(true);
    return program.getParent();
  }

  public Sandbox withSpecifyOnThePath() {
    return variable("PATH", specifyFolder() + File.pathSeparator + variables.get("PATH"));
  }

  public Process startProgram(Object... command) {
    ProcessBuilder builder = new ProcessBuilder(strings(command)).directory(directory.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    return unchecked(builder::start);
  }

  /** Runs any program in the sandbox. */
  public Run exec(Object... command) {
    return finish(startProgram(command));
  }

  public Run git(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    return exec(command.toArray()).ok();
  }

  public static Run finish(Process process) {
    return unchecked(
        () -> {
          process.getOutputStream().close();
          FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
          new Thread(err).start();
          String out = new String(process.getInputStream().readAllBytes(), UTF_8);
          return new Run(process.waitFor(), out, new String(err.get(), UTF_8));
        });
  }

  public Path path(String path) {
    return root.resolve(path);
  }

  public boolean has(String path) {
    return Files.exists(path(path), NOFOLLOW_LINKS);
  }

  public String read(String path) {
    return unchecked(() -> Files.readString(path(path)));
  }

  public void write(String path, String text) {
    write(path(path), text.getBytes(UTF_8));
  }

  public void edit(String path, UnaryOperator<String> change) {
    String before = read(path);
    assertThat(change.apply(before)).as("the edit of " + path).isNotEqualTo(before);
    write(path, change.apply(before));
  }

  public void delete(String path) {
    deleteTree(path(path));
  }

  /** The texts of all saved copies of a file. */
  public List<String> backupsOf(String path) {
    return snapshot(".specify/backups").entrySet().stream()
        .filter(it -> it.getKey().endsWith(path))
        .map(Map.Entry::getValue)
        .toList();
  }

  public SortedMap<String, String> snapshot() {
    return snapshot("");
  }

  /** Every file, folder and link below a folder, with its content and execute bit. */
  public SortedMap<String, String> snapshot(String folder) {
    SortedMap<String, String> entries = new TreeMap<>();
    for (Path file : walk(path(folder))) {
      String name = path(folder).relativize(file).toString();
      if (Files.isSymbolicLink(file)) {
        entries.put(name, "-> " + unchecked(() -> Files.readSymbolicLink(file)));
      } else if (Files.isDirectory(file)) {
        entries.put(name + "/", "");
      } else {
        entries.put(
            name + (Files.isExecutable(file) ? "*" : ""),
            new String(unchecked(() -> Files.readAllBytes(file)), UTF_8));
      }
    }
    return entries;
  }

  /** A snapshot that two runs at different times agree on. */
  public SortedMap<String, String> timelessSnapshot() {
    SortedMap<String, String> entries = snapshot();
    entries.replaceAll(
        (name, text) -> text.replaceAll("\"(installed|updated)_at\": \"[^\"]*\"", "TIME"));
    return entries;
  }

  public static void write(Path file, byte[] bytes) {
    unchecked(() -> Files.createDirectories(file.getParent()));
    unchecked(() -> Files.write(file, bytes));
  }

  public static void deleteTree(Path folder) {
    List<Path> files = new ArrayList<>(walk(folder));
    Collections.reverse(files);
    files.forEach(file -> unchecked(() -> Files.deleteIfExists(file)));
  }

  public static void copyTree(Path from, Path to) {
    for (Path file : walk(from)) {
      Path copy = to.resolve(from.relativize(file).toString());
      if (Files.isDirectory(file)) {
        unchecked(() -> Files.createDirectories(copy));
      } else {
        write(copy, unchecked(() -> Files.readAllBytes(file)));
        copy.toFile().setExecutable(Files.isExecutable(file));
      }
    }
  }

  public static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception cause) {
      throw new AssertionError(cause);
    }
  }

  private static List<Path> walk(Path folder) {
    return unchecked(
        () -> {
          try (Stream<Path> files =
              Files.exists(folder, NOFOLLOW_LINKS) ? Files.walk(folder) : Stream.empty()) {
            return files.toList();
          }
        });
  }

  private static List<String> strings(Object... words) {
    return Stream.of(words).map(Object::toString).toList();
  }
}
