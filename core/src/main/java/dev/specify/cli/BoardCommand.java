package dev.specify.cli;

import dev.specify.board.Board;
import dev.specify.io.Environment;
import dev.specify.io.ProjectRoot;
import dev.specify.io.Workspace;
import dev.specify.lint.Linter;
import dev.specify.specs.Library;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify board`. */
final class BoardCommand extends SpecAction {
  private final Supplier<Optional<String>> feature = featureArgument("all");
  private final Supplier<Optional<String>> out =
      option(
          "--out",
          "FILE",
          "Where to write it, or - for stdout (default: .specify/.cache/board.html; outside a project, board.html).");

  @Override
  int run(Context context) {
    Library library = library(context);
    String page =
        Board.page(
            library,
            namedOrAll(library, feature.get()),
            new Linter(library, LintCommand.settings(context)),
            spelling(context));
    if (out.get().filter("-"::equals).isPresent()) {
      context.console().data(page);
      return Main.DONE;
    }
    Environment environment = context.environment();
    Path file =
        out.get()
            .map(environment::path)
            .or(
                () ->
                    ProjectRoot.find(environment)
                        .map(root -> new Workspace(root).resolve(".specify/.cache/board.html")))
            .orElse(environment.path("board.html"));
    Board.save(page, file);
    context.console().line(file.toString());
    return Main.DONE;
  }
}
