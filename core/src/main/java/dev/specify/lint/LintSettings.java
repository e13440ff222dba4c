package dev.specify.lint;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The severity of each rule: the standard one, under the presets', under the project's. */
public final class LintSettings {
  public static final LintSettings DEFAULTS = new LintSettings(Map.of());

  private static final String FILE = ".specify/lint.yml";
  private static final int FORMAT = 1;

  private final Map<Rule, Severity> chosen;

  private LintSettings(Map<Rule, Severity> chosen) {
    this.chosen = chosen;
  }

  /** A preset may be written for a later version, so what is not understood is only warned of. */
  public LintSettings withPresets(Project project, Consumer<String> warnings) {
    LintSettings settings = this;
    List<Installed> presets = project.shelf(PackageKind.PRESET).byPriority();
    for (int i = presets.size() - 1; i >= 0; i--) {
      Installed preset = presets.get(i);
      Optional<Blob> manifest = preset.files().find(PackageKind.PRESET.manifestName());
      if (preset.isActive() && manifest.isPresent()) {
        settings =
            settings.with(
                Yaml.parse(manifest.get()).get("lint"),
                preset.label(),
                slip -> warnings.accept(slip.problem()));
      }
    }
    return settings;
  }

  /** With the project's own file, if it has one. */
  public LintSettings withFileIn(Path root) {
    if (!Files.exists(root.resolve(FILE))) {
      return this;
    }
    Node file =
        Yaml.parse(
            new Workspace(root, root, List.of())
                .find(FILE)
                .orElseThrow(() -> new UserError("`" + FILE + "` is not a file", "remove it")));
    if (file.has("version") && file.get("version").integerOr(0) != FORMAT) {
      throw new UserError(
          "`" + FILE + "` has a format that this version cannot read",
          "update specify, or write `version: " + FORMAT + "`");
    }
    if (!file.isNull()
        && !(file.isMapping() && Set.of("version", "rules").containsAll(file.entries().keySet()))) {
      throw new UserError(
          "`" + FILE + "` may hold only `version` and `rules`",
          "list the rules under `rules:`, as in `vague-word: warning`");
    }
    return with(
        file.get("rules"),
        "`" + FILE + "`",
        slip -> {
          throw slip;
        });
  }

  Severity of(Rule rule) {
    return chosen.getOrDefault(rule, rule.standard);
  }

  private LintSettings with(Node rules, String source, Consumer<UserError> slips) {
    if (!rules.isNull() && !rules.isMapping()) {
      slips.accept(
          new UserError(
              "the lint rules of " + source + " are not a mapping",
              "write one a line, as in `vague-word: warning`"));
    }
    Map<Rule, Severity> changed = new EnumMap<>(Rule.class);
    changed.putAll(chosen);
    rules
        .entries()
        .forEach(
            (id, value) -> {
              Optional<Rule> rule = Rule.named(id);
              // A tool that rewrites YAML 1.1 turns a bare `off` into `false`.
              Optional<Severity> severity =
                  value.boolOr(true) ? Severity.named(value.textOr("")) : Optional.of(Severity.OFF);
              if (rule.isEmpty()) {
                slips.accept(
                    new UserError(
                        source + " sets the unknown lint rule `" + id + "`",
                        Rule.suggestionFor(id) + "correct it, or remove it"));
              } else if (severity.isEmpty()) {
                slips.accept(
                    new UserError(
                        source + " gives `" + id + "` no valid severity",
                        "use off, warning or error"));
              } else {
                changed.put(rule.get(), severity.get());
              }
            });
    return new LintSettings(changed);
  }
}
