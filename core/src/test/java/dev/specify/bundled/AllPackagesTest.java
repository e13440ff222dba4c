package dev.specify.bundled;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Bundled;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for every bundled package, and for all of them together. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AllPackagesTest {
  private static final List<String> EXTENSIONS = List.copyOf(Bundled.folder("extensions").names());
  private static final List<String> PRESETS = List.copyOf(Bundled.folder("presets").names());
  private static final String COMMANDS = ".claude/commands";

  /** Every package but `lean`, which would hide the core prompts. */
  private Sandbox all;

  @BeforeAll
  void installEverything(@TempDir Path temporary) {
    all = Sandbox.project(temporary, "claude");
    EXTENSIONS.forEach(id -> assertThat(all.run("extension", "add", id).ok().err()).isEmpty());
    PRESETS.stream()
        .filter(id -> !id.equals("lean"))
        .forEach(id -> assertThat(all.run("preset", "add", id).ok().err()).isEmpty());
    all.run("workflow", "add", "full").ok();
  }

  static Stream<Arguments> packages() {
    return Stream.concat(
        EXTENSIONS.stream().map(id -> Arguments.of("extension", id)),
        PRESETS.stream().map(id -> Arguments.of("preset", id)));
  }

  @ParameterizedTest
  @MethodSource("packages")
  void eachIsValidPassesItsTrialAndHasAReadme(String kind, String id) {
    Path folder = Repository.ROOT.resolve(kind + "s/" + id);

    all.run(kind, "validate", "--strict", folder).ok();
    all.run(kind, "test", folder).ok();
    assertThat(folder.resolve("README.md")).content().contains("add " + id);
  }

  @Test
  void allInstallTogetherForEveryAgent(@TempDir Path temporary) {
    List<Agent> agents = Agents.all().stream().filter(it -> !it.folder().isEmpty()).toList();
    Sandbox box =
        Sandbox.project(
            temporary,
            agents.stream().map(Agent::key).collect(joining(",")),
            EXTENSIONS.stream().map(id -> "--extension=" + id).toArray(String[]::new));
    PRESETS.forEach(id -> box.run("preset", "add", id).ok());

    box.run("sync", "--check").ok();
    assertThat(box.run("doctor", "--json").json().findValuesAsText("severity"))
        .doesNotContain("error");
    assertThat(box.snapshot(COMMANDS).keySet()).hasSameSizeAs(all.snapshot(COMMANDS).keySet());
  }

  @Test
  void everyPresetStacksWithEveryOtherInEitherOrder(@TempDir Path temporary) {
    Sandbox box = Sandbox.project(temporary, "claude");
    Set<String> core = lines(box);
    Map<String, Set<String>> own = new HashMap<>();
    for (String id : PRESETS) {
      box.run("preset", "add", id).ok();
      own.put(id, lines(box));
      own.get(id).removeAll(core);
      own.get(id).removeIf(line -> line.contains("<!-- Source:"));
      assertThat(own.get(id)).as(id).isNotEmpty();
      box.run("preset", "disable", id).ok();
    }
    for (String higher : PRESETS) {
      box.run("preset", "enable", higher).ok();
      box.run("preset", "set-priority", higher, 1).ok();
      for (String lower : PRESETS.stream().filter(id -> !id.equals(higher)).toList()) {
        box.run("preset", "enable", lower).ok();
        assertThat(lines(box))
            .as(higher + " over " + lower)
            .containsAll(own.get(higher))
            .containsAll(own.get(lower));
        box.run("preset", "disable", lower).ok();
      }
      box.run("preset", "set-priority", higher, 10).ok();
      box.run("preset", "disable", higher).ok();
    }
  }

  /** Each line of the commands and composed templates, with the name of its file. */
  private static Set<String> lines(Sandbox box) {
    Set<String> lines = new HashSet<>();
    for (String folder : List.of(COMMANDS, ".specify/templates")) {
      box.snapshot(folder)
          .forEach(
              (path, text) ->
                  text.lines()
                      .forEach(line -> lines.add(Path.of(path).getFileName() + ": " + line)));
    }
    return lines;
  }

  @Test
  void everyCommandScriptAndTemplateThatAPromptNamesExists() {
    Set<String> named = new TreeSet<>();
    named.addAll(
        found("(?<!commands)/(speckit\\.[a-z.-]*[a-z])").stream()
            .map(name -> COMMANDS + "/" + name + ".md")
            .toList());
    named.addAll(found("(\\.specify/[\\w./-]+\\.(?:sh|ps1|py))\\b"));
    named.addAll(found("(\\.specify/(?:templates|extensions/[a-z-]+/templates)/[\\w./-]+\\.md)"));

    assertThat(named).hasSizeGreaterThan(50).filteredOn(path -> !all.has(path)).isEmpty();
    assertThat(found("(?<![\\w./-])(scripts/bash/\\S+|\\{SCRIPT\\S*|__SPECKIT\\w+)")).isEmpty();
    assertThat(found("(?:--template|resolve-template\\.sh) ([a-z][a-z-]+)"))
        .isNotEmpty()
        .allSatisfy(name -> all.run("preset", "resolve", name, "--content").ok());
  }

  @Test
  void everyFlagOfAScriptThatAPromptNamesIsOneOfItsOwn() {
    for (String call : found("`(?:bash )?(\\.specify/\\S+\\.sh [^`]*)`")) {
      String script = all.read(call.substring(0, call.indexOf(' ')));
      flags(call).forEach(flag -> assertThat(script).as(call).contains(flag));
    }
  }

  @Test
  void everySpecifyCallThatAPromptNamesExists() {
    Set<String> calls = found("`specify ([a-z][^`|]*)");
    assertThat(calls).hasSizeGreaterThan(20);
    for (String call : calls) {
      List<String> command = new ArrayList<>();
      String help = "<command>";
      for (Iterator<String> words = List.of(call.split("\\s+")).iterator();
          help.contains("<command>") && words.hasNext(); ) {
        command.add(words.next());
        help = all.run(Stream.concat(command.stream(), Stream.of("--help")).toArray()).ok().out();
      }
      for (String flag : flags(call)) {
        assertThat(help).as(call).contains(flag);
      }
    }
  }

  @Test
  void noTwoPackagesHoldTheSameParagraph() {
    Map<String, String> owners = new HashMap<>();
    packages()
        .map(it -> it.get()[0] + "s/" + it.get()[1])
        .forEach(
            folder ->
                Bundled.folder(folder).files().entrySet().stream()
                    .filter(file -> file.getKey().endsWith(".md"))
                    .flatMap(file -> file.getValue().text().lines())
                    .filter(line -> line.length() > 120)
                    .forEach(
                        line ->
                            assertThat(owners.computeIfAbsent(line, first -> folder))
                                .as(line)
                                .isEqualTo(folder)));
  }

  /** The requests were written by a model, before the prompts that they are meant to find. */
  @Test
  void searchPutsTheRightCommandFirstForEverydayRequests() throws IOException {
    List<String> requests =
        Files.readAllLines(Repository.ROOT.resolve("core/src/test/resources/requests.tsv"));
    List<String> misses = new ArrayList<>();
    for (String row : requests) {
      String[] cells = row.split("\t");
      String first =
          all.run("search", "--commands", "--json", cells[0])
              .ok()
              .json()
              .at("/hits/0/name")
              .asText();
      if (!List.of(cells[1].split(" ")).contains(first.replace("speckit.", ""))) {
        misses.add(cells[0] + ": " + first);
      }
    }

    assertThat(requests).hasSize(20);
    assertThat(misses).hasSizeLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"team", "brownfield"})
  void theExampleInTheDocsIsFinishedAndPassesLint(String bundle) {
    Path specs = Repository.ROOT.resolve("docs/example/" + bundle + "/specs");

    all.run("lint", "--strict", "--specs", specs).ok();
    assertThat(all.run("status", "--json", "--specs", specs).json().findValuesAsText("stage"))
        .containsOnly("done");
  }

  private static List<String> flags(String call) {
    return Pattern.compile("(?<=[ \\[])--[a-z-]+")
        .matcher(call)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** The first group of each match in the prompts, as the agent gets them. */
  private Set<String> found(String pattern) {
    return all.snapshot(COMMANDS).values().stream()
        .flatMap(text -> Pattern.compile(pattern).matcher(text).results())
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
