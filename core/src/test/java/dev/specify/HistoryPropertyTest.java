package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Generated files depend on what is installed, never on how it came to be. */
class HistoryPropertyTest {
  private static final Map<String, Pack> PACKS =
      new TreeMap<>(
          Map.of(
              "a",
                  Pack.simple("a")
                      .command("more", "See /speckit.b.run", "speckit.more")
                      .hook("after_plan", "")
                      .hook("before_b.run", "optional: false"),
              "b", Pack.simple("b").hook("after_plan", "").file("templates/spec-template.md", "b"),
              "c",
                  Pack.simple("c")
                      .hook("after_plan", "priority: 1")
                      .file("templates/spec-template.md", "c"),
              "p",
                  Pack.preset("p")
                      .layer("command", "speckit.plan", "replace", "p")
                      .layer("command", "speckit.a.run", "append", "p"),
              "q",
                  Pack.preset("q")
                      .layer("command", "speckit.plan", "wrap", "q {CORE_TEMPLATE}")
                      .layer("template", "spec-template", "prepend", "q"),
              "r",
                  Pack.preset("r")
                      .layer("command", "speckit.b.run", "replace", "r")
                      .layer("script", "setup-plan", "append", "echo r")));

  record Move(String verb, String id, int priority) {}

  record State(int priority, boolean enabled) {}

  @Provide
  Arbitrary<List<Move>> histories() {
    Arbitrary<String> verbs =
        Arbitraries.of(List.of("add", "add", "add", "remove", "enable", "disable", "set-priority"));
    return Combinators.combine(
            verbs, Arbitraries.of(PACKS.keySet()), Arbitraries.integers().between(1, 3))
        .as(Move::new)
        .list()
        .ofMinSize(10)
        .ofMaxSize(40);
  }

  @Property(tries = 30, seed = "7")
  void anyHistoryGivesTheFilesOfAFreshInstall(@ForAll("histories") List<Move> history)
      throws IOException {
    Path temporary = Files.createTempDirectory("specify-history");
    try {
      Sandbox used =
          Sandbox.project(Files.createDirectory(temporary.resolve("used")), "gemini,codex");
      NavigableMap<String, State> end = new TreeMap<>();
      history.forEach(move -> play(move, used, end));

      Sandbox fresh =
          Sandbox.project(Files.createDirectory(temporary.resolve("fresh")), "gemini,codex");
      end.descendingMap()
          .forEach(
              (id, state) -> {
                fresh.add(PACKS.get(id), "--priority", state.priority()).ok();
                fresh.run(PACKS.get(id).kind(), state.enabled() ? "enable" : "disable", id).ok();
              });

      for (String folder :
          List.of(".gemini", ".agents", ".specify/templates", ".specify/scripts")) {
        assertThat(used.snapshot(folder)).isEqualTo(fresh.snapshot(folder));
      }
    } finally {
      Sandbox.deleteTree(temporary);
    }
  }

  private static void play(Move move, Sandbox box, Map<String, State> model) {
    Pack pack = PACKS.get(move.id());
    boolean installed = model.containsKey(move.id());
    Run run =
        switch (move.verb()) {
          case "add" -> box.add(pack, "--priority", move.priority());
          case "set-priority" -> box.run(pack.kind(), move.verb(), move.id(), move.priority());
          default -> box.run(pack.kind(), move.verb(), move.id(), "--yes");
        };
    run.exits(installed == move.verb().equals("add") ? 1 : 0);
    switch (move.verb()) {
      case "add" -> model.putIfAbsent(move.id(), new State(move.priority(), true));
      case "remove" -> model.remove(move.id());
      case "set-priority" ->
          model.computeIfPresent(move.id(), (id, old) -> new State(move.priority(), old.enabled()));
      default ->
          model.computeIfPresent(
              move.id(), (id, old) -> new State(old.priority(), move.verb().equals("enable")));
    }
  }
}
