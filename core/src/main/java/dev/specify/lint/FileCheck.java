package dev.specify.lint;

import dev.specify.io.SafePath;
import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the files that tasks work on. */
final class FileCheck {
  private static final int CONTEXT = 24;
  private static final Pattern ONLY_READ =
      Pattern.compile(
          "(?i)\\b(?:from|per|see|like|using|following|against|mirroring|matching|as in|based on|e\\.g\\.,?|such as|or) [`(]{0,2}$");
  private static final Pattern DESIGN =
      Pattern.compile(
          "(?:^|/)(?:(?:spec|plan|tasks|research|data-model|quickstart)\\.md$)|^contracts/.*\\.md$");

  /** How words start that say that a file may be gone. */
  private static final List<String> TAKES_AWAY =
      List.of(
          "delet|remov|renam|move|moving|migrat|replac|drop|retir|skipp|deferred|if needed|n/a|~~|削除|删除|刪除|移除|移動"
              .split("\\|"));

  private static final Set<String> USUAL_TOP_FOLDERS = Set.of("src", "test", "tests", "docs");

  private FileCheck() {}

  /** Among neighbours marked `[P]`. A finished task is in nobody's way. */
  static void conflicts(Feature feature, Document document, Findings findings) {
    Map<String, Task> byFile = new HashMap<>();
    int heading = -1;
    for (Task task : feature.tasks()) {
      if (!task.parallel() || task.heading() != heading) {
        byFile.clear();
      }
      heading = task.heading();
      for (String file : task.parallel() && task.isOpen() ? workedOn(task) : List.<String>of()) {
        Task other = byFile.put(file, task);
        if (other != null && !waitsFor(task, other) && !waitsFor(other, task)) {
          findings.add(
              Rule.PARALLEL_CONFLICT,
              document.path(),
              task.line(),
              other.id() + " and " + task.id() + " are both marked [P] and name " + file,
              "remove [P] from one, or merge them");
        }
      }
    }
  }

  static void missing(Feature feature, Document document, Roots.Root root, Findings findings) {
    List<Task> done = feature.tasks().stream().filter(Task::isDone).toList();
    Set<String> absent =
        done.stream()
            .flatMap(it -> it.files().stream())
            .distinct()
            .filter(file -> isAbsent(file, root, feature.place()))
            .collect(Collectors.toCollection(HashSet::new));
    for (Task task : done) {
      if (task.files().stream().anyMatch(absent::contains) && takesAway(task)) {
        task.files().forEach(absent::remove);
      }
    }
    for (Task task : done) {
      for (String file :
          task.files().stream().anyMatch(absent::contains) ? workedOn(task) : List.<String>of()) {
        if (absent.remove(file)) {
          findings.add(
              Rule.MISSING_FILE,
              document.path(),
              task.line(),
              task.id() + " is ticked, but " + file + " does not exist",
              "correct the path, or untick the task");
        }
      }
    }
  }

  private static boolean takesAway(Task task) {
    String text = task.body().toLowerCase(Locale.ROOT);
    for (String stem : TAKES_AWAY) {
      for (int at = text.indexOf(stem); at >= 0; at = text.indexOf(stem, at + 1)) {
        // `~~`, Chinese and Japanese count in the middle of a word too.
        if (at == 0 || stem.charAt(0) > 'z' || !Character.isLetterOrDigit(text.charAt(at - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean waitsFor(Task task, Task other) {
    return task.dependsOn().stream().map(Ids::key).anyMatch(Ids.key(other.id())::equals);
  }

  /** A path may be meant from the feature's folder, or from one component of the project. */
  private static boolean isAbsent(String file, Roots.Root root, Feature.Place place) {
    String top = file.substring(0, Math.max(0, file.indexOf('/')));
    return (root.names().contains(top) || USUAL_TOP_FOLDERS.contains(top))
        && SafePath.isSafe(file)
        && !exists(root.folder(), file)
        && !exists(place.folder(), file)
        && root.names().stream().noneMatch(name -> exists(root.folder(), name + "/" + file));
  }

  /** Not Path.resolve, which throws on a name that the locale cannot spell. */
  private static boolean exists(Path folder, String file) {
    return new File(folder.toFile(), file).exists();
  }

  /**
   * Those on its own line, less what it only consults, and bare names in a folder that it names.
   */
  private static List<String> workedOn(Task task) {
    String text = task.text();
    boolean hasPaths = text.contains("/");
    return task.files().stream()
        .limit(100)
        .filter(
            file -> {
              int at = text.indexOf(file);
              return at >= 0
                  && (file.contains("/") || !hasPaths)
                  && !DESIGN.matcher(file).find()
                  && !ONLY_READ.matcher(text.substring(Math.max(0, at - CONTEXT), at)).find();
            })
        .toList();
  }
}
