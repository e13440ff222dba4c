package dev.specify.doctor;

import dev.specify.io.Environment;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.Contents;
import dev.specify.packages.PackageKind;
import dev.specify.project.Config;
import dev.specify.project.Installed;
import dev.specify.project.Origin;
import dev.specify.project.Pin;
import dev.specify.project.Project;
import dev.specify.project.Shelf;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks each package's files, its config, and the tools that it asks for. */
record PackageCheck(Environment environment, Chart chart) {
  void run(Project project) {
    for (Installed item : project.packages()) {
      chart.attempt(
          item.folder(),
          () -> {
            fault(item).ifPresent(chart::add);
            if (item.kind() == PackageKind.EXTENSION) {
              checkConfig(project.extensions(), item);
            }
            Contents contents = item.contents();
            if (item.enabled() && contents != null) {
              checkTools(item, Yaml.parse(contents.manifestFile()).get("requires").get("tools"));
            }
          });
    }
    for (Installed item : onlyInLock(project)) {
      chart.add(
          Finding.warning(
              Code.PACKAGE_UNREGISTERED,
              item.folder(),
              "the " + item.label() + " is in the lock, but not in the registry",
              "run `specify sync` if it was removed on purpose, or else `specify sync --frozen`"));
    }
  }

  /** Whether generated files may hold text that the packages can no longer supply. */
  static boolean hasGaps(Project project) {
    return !onlyInLock(project).isEmpty()
        || project.packages().stream().anyMatch(it -> it.enabled() && fault(it).isPresent());
  }

  private static List<Installed> onlyInLock(Project project) {
    return Stream.concat(
            project.extensions().onlyInLock().stream(), project.presets().onlyInLock().stream())
        .toList();
  }

  private static Optional<Finding> fault(Installed item) {
    String manifest = item.kind().manifestName();
    if (item.files().find(manifest).isEmpty()) {
      return Optional.of(
          finding(
              item,
              Code.PACKAGE_MISSING,
              item.files().names().isEmpty() ? "has no folder" : "has no " + manifest));
    }
    if (item.contents() == null) {
      return Optional.of(finding(item, Code.PACKAGE_INVALID, "is left out: " + item.problem()));
    }
    Pin pin = item.pin();
    List<String> lost =
        pin == null
            ? List.of()
            : pin.files().keySet().stream()
                .filter(path -> item.files().find(path).isEmpty())
                .toList();
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of(finding(item, Code.PACKAGE_INCOMPLETE, "lacks " + String.join(", ", lost)));
  }

  private static Finding finding(Installed item, Code code, String state) {
    String message = "the " + item.label() + " " + state;
    Pin pin = item.pin();
    if (pin != null
        && (pin.origin().type() == Origin.Type.BUNDLED || !pin.origin().location().isEmpty())) {
      // A frozen sync only adds what is absent.
      String first =
          code == Code.PACKAGE_INVALID
              ? "repair its manifest, or move its changed files away and "
              : "";
      return Finding.error(code, item.folder(), message, first + "run `specify sync --frozen`");
    }
    String command = "`specify " + item.kind().word();
    return Finding.warning(
        code,
        item.folder(),
        message,
        "install it again with "
            + command
            + " add <source> --force`, or run "
            + command
            + " remove "
            + item.id()
            + "`");
  }

  /** Each file alone, since merging the layers stops at the first bad one. */
  private void checkConfig(Shelf shelf, Installed item) {
    item.files()
        .files()
        .forEach(
            (name, file) -> {
              if (!item.isConfig(name)) {
                return;
              }
              try {
                Config.of(
                    shelf.with(item.withFiles(FileTree.of(Map.of(name, file)))),
                    item.id(),
                    Map.of());
              } catch (UserError damaged) {
                chart.add(
                    Finding.error(
                        Code.CONFIG_DAMAGED,
                        item.folder() + "/" + name,
                        damaged.reason().orElse(damaged.problem()),
                        StateCheck.RESTORE));
              }
            });
  }

  private void checkTools(Installed item, Node tools) {
    for (Node tool : tools.oneOrMany()) {
      // A bare word may carry a version, as in `git>=2.30`. Checking that would mean running it.
      String name =
          tool.text().or(tool.get("name")::text).orElse("").strip().split("[\\s<>=!~]", 2)[0];
      if (!name.isEmpty()
          && tool.get("required").boolOr(true)
          && environment.program(name).isEmpty()) {
        chart.add(
            Finding.warning(
                Code.TOOL_MISSING,
                item.folder() + "/" + item.kind().manifestName(),
                "the " + item.label() + " requires `" + name + "`, which is not on the PATH",
                "install `"
                    + name
                    + "`, or run `specify "
                    + item.kind().word()
                    + " disable "
                    + item.id()
                    + "`"));
      }
    }
  }
}
