package dev.specify.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/**
 * Times commands through the launcher, beside an empty JVM and OpenSpec. The variable SPECIFY may
 * name another launcher. Runs are interleaved, so that a busy moment slows every row alike. From
 * the repository's top folder:
 *
 * <pre>java core/src/test/java/dev/specify/benchmark/Benchmark.java [ROUNDS]</pre>
 */
public final class Benchmark {
  private static final String SPECIFY =
      Path.of(System.getenv().getOrDefault("SPECIFY", "specify")).toAbsolutePath().toString();
  private static final String OPENSPEC = "@fission-ai/openspec@1.13.2";
  private static final Path GNU_TIME = Path.of("/usr/bin/time");
  private static final String PROSE =
      "The owner of an album can change what its guests see, and each guest is told — within a minute — what has changed.";

  private final Path scratch;
  private final Map<String, List<Double>> times = new LinkedHashMap<>();
  private final Map<String, Double> peaks = new HashMap<>();
  private String javaOptions = "";

  private Benchmark(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws Exception {
    Path scratch = Files.createTempDirectory("specify-benchmark");
    try {
      new Benchmark(scratch).measure(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 21);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  private void measure(int rounds) throws Exception {
    Path empty =
        Files.writeString(
            scratch.resolve("Empty.java"),
            "class Empty { public static void main(String[] a) {} }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, empty.toString());
    // In the real home folder, where Maven's and npm's settings are.
    execute(new ProcessBuilder(SPECIFY, "--version"));
    Path peer = Files.createDirectory(scratch.resolve("peer"));
    execute(
        new ProcessBuilder(
            "npm", "install", "--prefix", peer.toString(), "--ignore-scripts", OPENSPEC));
    everyday(rounds, peer.resolve("node_modules/.bin/openspec").toString());
    atScale(Math.min(rounds, 3));
  }

  private void everyday(int rounds, String openspec) throws Exception {
    String zip = extension("demo").toString();
    Path features = featureProject(10);
    Path changes = peerProject(openspec, 10);
    Path crowded = crowdedProject();
    Path large = largeProject();
    for (int round = 0; round < rounds; round++) {
      Path project = scratch.resolve("p" + round);
      timeEmptyJvm();
      time("--version", scratch, SPECIFY, "--version");
      time("init", scratch, SPECIFY, "init", project.toString(), "--ai", "claude");
      time("extension add", project, SPECIFY, "extension", "add", zip);
      time("preset add", project, SPECIFY, "preset", "add", "lean");
      time("extension list", project, SPECIFY, "extension", "list");
      time("status", features, SPECIFY, "status");
      time("task next", features, SPECIFY, "task", "next", "1");
      time("lint", features, SPECIFY, "lint");
      time(
          "openspec init",
          Files.createDirectory(scratch.resolve("o" + round)),
          openspec,
          "init",
          "--tools",
          "claude");
      time("openspec list", changes, openspec, "list");
      time("openspec validate", changes, openspec, "validate", "--all");
      time("extension add, 50 x 5", crowded, SPECIFY, "extension", "add", zip);
      run(crowded, SPECIFY, "extension", "remove", "demo", "--yes");
      time(
          "create-new-feature.sh",
          large,
          ".specify/scripts/bash/create-new-feature.sh",
          "--json",
          "photo albums");
      Files.writeString(large.resolve("specs/" + (501 + round) + "-photo-albums/plan.md"), "");
      time(
          "check-prerequisites.sh",
          large,
          ".specify/scripts/bash/check-prerequisites.sh",
          "--json");
    }
    Map<String, String> peers =
        Map.of("init", "openspec init", "status", "openspec list", "lint", "openspec validate");
    report(rounds, peers);
  }

  private void atScale(int rounds) throws Exception {
    List<Path> projects = List.of(featureProject(500), featureProject(5000));
    List<Path> catalogs = List.of(catalogProject(200), catalogProject(20_000));
    javaOptions = "-Xmx256m";
    for (int round = 0; round < rounds; round++) {
      timeEmptyJvm();
      for (Path catalog : catalogs) {
        String size = catalog.getFileName().toString();
        Files.writeString(catalog.resolve("catalog.json"), " ", StandardOpenOption.APPEND);
        time("search " + size + ", changed", catalog, SPECIFY, "extension", "search", "topic17");
        time("search " + size + ", cached", catalog, SPECIFY, "extension", "search", "topic17");
      }
      for (Path project : projects) {
        for (String command : List.of("status", "lint")) {
          time(command + ", " + project.getFileName(), project, SPECIFY, command);
        }
      }
    }
    report(rounds, Map.of());
  }

  private void report(int rounds, Map<String, String> peers) {
    System.out.printf(
        "%n%-26s %7s %8s %8s %8s%n", "median of " + rounds, "ms", "x empty", "x peer", "peak MB");
    times.forEach(
        (name, all) ->
            System.out.printf(
                "%-26s %7.0f %8.2f %8s %8.0f%n",
                name,
                median(all),
                median(all) / median(times.get("empty JVM")),
                peers.containsKey(name)
                    ? "%.2f".formatted(median(all) / median(times.get(peers.get(name))))
                    : "",
                peaks.getOrDefault(name, Double.NaN)));
    times.clear();
  }

  /** As many changes as there are features, each of about a feature's size. */
  private Path peerProject(String openspec, int count) throws Exception {
    Path project = Files.createDirectory(scratch.resolve("changes"));
    run(project, openspec, "init", "--tools", "claude");
    String requirement =
        "### Requirement: Number %d\nThe system SHALL tell guests.\n\n#### Scenario: A change\n"
            + ("- **THEN** " + PROSE + "\n").repeat(5);
    for (int i = 1; i <= count; i++) {
      Path change = project.resolve("openspec/changes/albums-" + i);
      Files.writeString(
          Files.createDirectories(change.resolve("specs/albums")).resolve("spec.md"),
          IntStream.rangeClosed(1, 20)
              .mapToObj(requirement::formatted)
              .collect(joining("\n", "## ADDED Requirements\n\n", "")));
      Files.writeString(
          change.resolve("proposal.md"),
          "## Why\n" + PROSE + "\n\n## What Changes\n- " + PROSE + "\n");
      Files.writeString(change.resolve("design.md"), (PROSE + "\n\n").repeat(80));
      Files.writeString(
          change.resolve("tasks.md"),
          IntStream.rangeClosed(1, 32)
              .mapToObj(n -> "- [ ] 1." + n + " " + PROSE + "\n")
              .collect(joining("", "## 1. Work\n", "")));
    }
    return project;
  }

  /** 50 extensions of four commands each, for five agents: a thousand generated files. */
  private Path crowdedProject() throws Exception {
    List<String> init =
        new ArrayList<>(
            List.of(SPECIFY, "init", "crowded", "--ai", "claude,gemini,codex,copilot,opencode"));
    for (int i = 1; i <= 50; i++) {
      init.add("--extension=" + extension("ext" + i));
    }
    run(scratch, init.toArray(String[]::new));
    return scratch.resolve("crowded");
  }

  private void timeEmptyJvm() throws Exception {
    time(
        "empty JVM",
        scratch,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        ".",
        "Empty");
  }

  /** A project with a local catalog whose entries are about 600 bytes each. */
  private Path catalogProject(int size) throws Exception {
    Path project = scratch.resolve(Integer.toString(size));
    run(scratch, SPECIFY, "init", project.toString(), "--integration", "claude");
    String entry =
        """
   "ext-%1$d": {"id": "ext-%1$d", "name": "Extension number %1$d", "version": "1.0.0", "author": "Team %2$d",
     "description": "Reviews the plan and the tasks of a feature against the house rules on topic%2$d, and reports.",
     "download_url": "https://example.org/team/ext-%1$d/archive/refs/tags/v1.0.0.zip", "license": "MIT",
     "repository": "https://example.org/team/ext-%1$d", "homepage": "https://example.org/team/ext-%1$d",
     "requires": {"speckit_version": ">=0.3.0"}, "provides": {"commands": 3, "hooks": 1},
     "tags": ["quality", "process", "tag%2$d"], "verified": false, "updated_at": "2026-01-01T00:00:00Z"}""";
    String entries =
        IntStream.range(0, size).mapToObj(i -> entry.formatted(i, i % 100)).collect(joining(",\n"));
    Files.writeString(
        project.resolve("catalog.json"),
        "{\"schema_version\": \"1.0\", \"extensions\": {" + entries + "}}");
    run(project, SPECIFY, "extension", "catalog", "add", "catalog.json");
    return project;
  }

  /** Features of a real size: 34 KB, with 20 requirements, 4 stories, 32 tasks and a checklist. */
  private Path featureProject(int count) throws Exception {
    Path project = scratch.resolve("features" + count);
    run(scratch, SPECIFY, "init", project.toString(), "--integration", "claude");
    StringBuilder spec = new StringBuilder("# Feature Specification: Albums\n");
    StringBuilder tasks = new StringBuilder("# Tasks: Albums\n");
    for (int story = 1; story <= 4; story++) {
      spec.append("\n### User Story %d - Share (Priority: P1)\n\n".formatted(story))
          .append(("1. **Given** " + PROSE + "\n\n").repeat(20));
      tasks
          .append("\n## Phase %d: User Story %d\n\n".formatted(story, story))
          .append((PROSE + "\n\n").repeat(6));
      for (int task = story * 8 - 7; task <= story * 8; task++) {
        tasks.append(
            "- [%s] T%03d [P] [US%d] %s In `src/part%d.py` (FR-%03d)\n"
                .formatted(story < 3 ? "x" : " ", task, story, PROSE, task, task % 20 + 1));
      }
    }
    spec.append("## Requirements\n\n");
    IntStream.rangeClosed(1, 20)
        .forEach(n -> spec.append("- **FR-%03d**: %s\n".formatted(n, PROSE)));
    for (int i = 1; i <= count; i++) {
      Path feature = project.resolve("specs/%03d-albums".formatted(i));
      Files.writeString(
          Files.createDirectories(feature.resolve("checklists")).resolve("requirements.md"),
          ("- [x] " + PROSE + "\n").repeat(16));
      Files.writeString(feature.resolve("spec.md"), spec);
      Files.writeString(feature.resolve("tasks.md"), tasks);
      Files.writeString(feature.resolve("plan.md"), "# Plan\n\n" + (PROSE + "\n\n").repeat(80));
    }
    return project;
  }

  /** A git repository with two presets and 500 features. */
  private Path largeProject() throws Exception {
    Path project = scratch.resolve("large");
    run(scratch, SPECIFY, "init", "large", "--ai", "claude", "--preset", "lean");
    run(project, SPECIFY, "preset", "add", "ears");
    for (int i = 1; i <= 500; i++) {
      Files.createDirectories(project.resolve("specs/%03d-feature".formatted(i)));
    }
    return project;
  }

  /** Four commands of the usual length, a hook and a config file. */
  private Path extension(String id) throws IOException {
    Map<String, String> files = new TreeMap<>();
    StringBuilder manifest = new StringBuilder("schema_version: \"1.0\"\n");
    manifest.append("extension: {id: " + id + ", name: Demo, version: 1.0.0, description: Demo}\n");
    manifest.append("requires: {speckit_version: \">=0.3.0\"}\n");
    manifest.append("hooks: {after_tasks: {command: speckit." + id + ".plan}}\n");
    manifest.append(
        "provides:\n  config: [{name: "
            + id
            + "-config.yml, template: config.yml}]\n  commands:\n");
    for (String name : List.of("plan", "tasks", "analyze", "implement")) {
      manifest.append(
          "  - {name: speckit." + id + "." + name + ", file: commands/" + name + ".md}\n");
      files.put(
          "commands/" + name + ".md",
          Files.readString(Path.of("templates/commands", name + ".md")));
    }
    files.put("extension.yml", manifest.toString());
    files.put("config.yml", "level: 1\n");
    Path archive = scratch.resolve(id + ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(id + "/" + file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return archive;
  }

  /** GNU time, which every row pays for alike, gives the peak of resident memory. */
  private void time(String name, Path directory, String... command) throws Exception {
    Path peak = scratch.resolve("peak");
    Stream<String> meter =
        Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux")
            ? Stream.of(GNU_TIME.toString(), "-f", "%M", "-o", peak.toString())
            : Stream.empty();
    String[] metered = Stream.concat(meter, Stream.of(command)).toArray(String[]::new);
    long start = System.nanoTime();
    run(directory, metered);
    times.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
    if (Files.exists(peak)) {
      peaks.merge(name, Double.parseDouble(Files.readString(peak).strip()) * 1024 / 1e6, Math::max);
    }
  }

  private void run(Path directory, String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                scratch.resolve("home").toString(),
                "SPECIFY_OFFLINE",
                "1",
                "SPECIFY_JAVA_OPTIONS",
                javaOptions,
                "OPENSPEC_TELEMETRY",
                "0",
                "OPENSPEC_NO_UPDATE_CHECK",
                "1",
                "DO_NOT_TRACK",
                "1"));
    execute(builder);
  }

  private static void execute(ProcessBuilder builder) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(String.join(" ", builder.command()) + " failed:\n" + output);
    }
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
