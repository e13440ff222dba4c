package dev.specify.ops;

import dev.specify.io.UserError;
import dev.specify.packages.Names;
import dev.specify.packages.ResourceType;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.render.Renderer;
import dev.specify.stack.Chain;
import dev.specify.stack.Stack;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for in a project.
 *
 * @param content null if the layers have no base to add to
 */
public record Resolution(ResourceType type, Chain chain, @Nullable String content) {
  /**
   * @param type if not given, a dotted name is a command, and any other is a template, a script or
   *     the short name of a command, whichever there is
   */
  public static Optional<Resolution> of(Project project, String name, Optional<ResourceType> type) {
    if (!Names.isDotted(name.replace('_', '-'))) {
      throw new UserError(
          "`" + name + "` cannot be the name of a template, command or script",
          "use a name like `spec-template`, `speckit.plan` or `setup-plan`");
    }
    Stack stack = new Stack(project);
    for (ResourceType each :
        type.map(List::of)
            .orElse(List.of(ResourceType.TEMPLATE, ResourceType.SCRIPT, ResourceType.COMMAND))) {
      for (String key : spellings(name, each)) {
        if (stack.names(each).contains(key)) {
          return stack
              .resolve(each, key)
              .map(
                  chain ->
                      new Resolution(
                          each,
                          chain,
                          chain.hasBase() ? content(project, stack, key, chain) : null));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> spellings(String name, ResourceType type) {
    return switch (type) {
      case TEMPLATE -> List.of(name);
      case COMMAND -> List.of(name, Names.PREFIX + name);
      case SCRIPT ->
          Stream.concat(
                  Stream.of(ScriptType.ofFile(name).folder() + "/" + name),
                  Arrays.stream(ScriptType.values()).map(it -> it.path(name)))
              .toList();
    };
  }

  private static String content(Project project, Stack stack, String name, Chain chain) {
    return switch (chain.top().resource().type()) {
      case COMMAND -> stack.command(name).orElseThrow().text();
      case SCRIPT -> chain.text();
      case TEMPLATE -> Renderer.template(project, name).orElseGet(chain::text);
    };
  }
}
