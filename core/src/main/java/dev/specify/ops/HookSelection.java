package dev.specify.ops;

import dev.specify.io.UserError;
import dev.specify.packages.Hook;
import dev.specify.packages.Names;
import dev.specify.project.HookFile;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import java.util.List;

/**
 * The hooks that some words describe.
 *
 * @param words in any order; each must be a hook's event, extension or command
 */
public record HookSelection(List<String> words) {
  public List<Hook> in(Project project) {
    return project.hooks().all().stream()
        .filter(hook -> words.stream().allMatch(word -> describes(word, hook, project)))
        .toList();
  }

  public List<Hook> requireIn(Project project) {
    List<Hook> hooks = in(project);
    if (hooks.isEmpty()) {
      throw new UserError(
          "no hook in " + HookFile.FILE + " matches `" + String.join(" ", words) + "`",
          "`specify hook list` shows each hook's event, extension and command");
    }
    return hooks;
  }

  /** The step that switches these hooks on or off. */
  public Step setEnabled(boolean enabled) {
    return (project, draft) -> {
      HookFile file = project.hooks();
      for (Hook hook : requireIn(project)) {
        boolean extensionEnabled =
            project.extensions().find(hook.extension()).map(Installed::enabled).orElse(true);
        file = file.withHookEnabled(hook, enabled, extensionEnabled);
        if (enabled && !extensionEnabled) {
          draft.warn(
              "the extension `" + hook.extension() + "` is disabled, so its hooks do not run yet");
        }
      }
      return project.with(file);
    };
  }

  private static boolean describes(String word, Hook hook, Project project) {
    return List.of(hook.event(), hook.extension(), hook.command(), Names.hyphenated(hook.command()))
            .contains(word)
        || project
            .extensions()
            .find(hook.extension())
            .filter(it -> it.name().equalsIgnoreCase(word))
            .isPresent();
  }
}
