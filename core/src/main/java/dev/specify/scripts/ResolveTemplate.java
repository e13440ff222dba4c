package dev.specify.scripts;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.nio.file.Path;

/** Prints a template as overrides and presets have left it. */
final class ResolveTemplate implements Script {
  @Override
  public Arguments.Syntax syntax() {
    return new Arguments.Syntax(Arguments.Words.ONE, Flag.JSON, Flag.TEMPLATE_NAME);
  }

  @Override
  public String help() {
    return """
        NAME [--json]

        Print the text of a template, such as spec-template, with overrides and presets applied.

          --json      Print one JSON object
          -h, --help  Show this help
        """;
  }

  @Override
  public void run(Arguments arguments, ScriptProject project) {
    String name =
        arguments
            .wordOr(Flag.TEMPLATE_NAME)
            .orElseThrow(
                () -> new UserError("no template name given", "name one, such as spec-template"));
    print(project, name, new Templates(project).require(name), arguments.has(Flag.JSON));
  }

  static void print(ScriptProject project, String name, Path template, boolean json) {
    String content = Templates.read(template);
    if (json) {
      project.report(
          Node.mapping().with("TEMPLATE_NAME", name).with("TEMPLATE_CONTENT", content), true);
    } else {
      project.environment().out().print(content);
    }
  }
}
