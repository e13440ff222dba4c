package dev.specify.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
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
 * Times commands through the launcher, beside an empty JVM. Runs are interleaved, so that a busy
 * moment slows every row alike. From the repository's top folder:
 *
 * <pre>java core/src/test/java/dev/specify/benchmark/Benchmark.java [ROUNDS]</pre>
 */
public final class Benchmark {
  private static final String SPECIFY = Path.of("specify").toAbsolutePath().toString();

  private final Path scratch;
  private final Map<String, List<Double>> times = new LinkedHashMap<>();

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
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String zip = extension("demo").toString();
    run(scratch, SPECIFY, "--version");
    Path large = largeProject();
    Path features = featureProject(500);
    Path thousands = featureProject(5000);
    Path few = catalogProject(200);
    Path many = catalogProject(20_000);
    for (int round = 0; round < rounds; round++) {
      Path project = scratch.resolve("p" + round);
      time("empty JVM", scratch, java, "-cp", ".", "Empty");
      time("--version", scratch, SPECIFY, "--version");
      time("init (with git init)", scratch, SPECIFY, "init", project.toString(), "--ai", "claude");
      time("extension add (ZIP)", project, SPECIFY, "extension", "add", zip);
      time("preset add", project, SPECIFY, "preset", "add", "lean");
      time("extension list", project, SPECIFY, "extension", "list");
      for (Path catalog : List.of(few, many)) {
        String size = catalog.getFileName().toString();
        time("search " + size + ", cached", catalog, SPECIFY, "extension", "search", "topic17");
        time("search " + size + ", all match", catalog, SPECIFY, "extension", "search", "reviews");
        Files.writeString(catalog.resolve("catalog.json"), " ", StandardOpenOption.APPEND);
        time("search " + size + ", changed", catalog, SPECIFY, "extension", "search", "topic17");
      }
      for (String command : List.of("status", "lint")) {
        time(command + ", 500 features", features, SPECIFY, command);
        time(command + ", 5,000 features", thousands, SPECIFY, command);
      }
      time("status, one feature", features, SPECIFY, "status", "1");
      time("task next", features, SPECIFY, "task", "next", "1");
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
    double floor = median(times.get("empty JVM"));
    System.out.printf("%-28s %9s %9s%n", "median of " + rounds, "ms", "x empty");
    times.forEach(
        (name, all) ->
            System.out.printf("%-28s %9.0f %9.2f%n", name, median(all), median(all) / floor));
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
    String prose =
        "The owner of an album can change what its guests see, and each guest is told — within a minute — what has changed.";
    StringBuilder spec = new StringBuilder("# Feature Specification: Albums\n");
    StringBuilder tasks = new StringBuilder("# Tasks: Albums\n");
    for (int story = 1; story <= 4; story++) {
      spec.append("\n### User Story %d - Share (Priority: P1)\n\n".formatted(story))
          .append(("1. **Given** " + prose + "\n\n").repeat(20));
      tasks
          .append("\n## Phase %d: User Story %d\n\n".formatted(story, story))
          .append((prose + "\n\n").repeat(6));
      for (int task = story * 8 - 7; task <= story * 8; task++) {
        tasks.append(
            "- [%s] T%03d [P] [US%d] %s In `src/part%d.py` (FR-%03d)\n"
                .formatted(story < 3 ? "x" : " ", task, story, prose, task, task % 20 + 1));
      }
    }
    spec.append("## Requirements\n\n");
    IntStream.rangeClosed(1, 20)
        .forEach(n -> spec.append("- **FR-%03d**: %s\n".formatted(n, prose)));
    for (int i = 1; i <= count; i++) {
      Path feature = project.resolve("specs/%03d-albums".formatted(i));
      Files.writeString(
          Files.createDirectories(feature.resolve("checklists")).resolve("requirements.md"),
          ("- [x] " + prose + "\n").repeat(16));
      Files.writeString(feature.resolve("spec.md"), spec);
      Files.writeString(feature.resolve("tasks.md"), tasks);
      Files.writeString(feature.resolve("plan.md"), "# Plan\n\n" + (prose + "\n\n").repeat(80));
    }
    return project;
  }

  /** A git repository with a preset and 500 features. */
  private Path largeProject() throws Exception {
    Path project = scratch.resolve("large");
    run(scratch, SPECIFY, "init", "large", "--ai", "claude", "--preset", "lean");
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

  private void time(String name, Path directory, String... command) throws Exception {
    long start = System.nanoTime();
    run(directory, command);
    times.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
  }

  private void run(Path directory, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    if (!command[command.length - 1].equals("--version")) {
      // Not while the launcher may have to build: Maven's settings are in the real one.
      builder.environment().put("HOME", scratch.resolve("home").toString());
    }
    builder.environment().put("SPECIFY_OFFLINE", "1");
    builder.environment().put("SPECIFY_JAVA_OPTIONS", "-Xmx256m");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
    }
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
