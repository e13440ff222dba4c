package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.run.Host;
import dev.specify.run.Question;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Shows a workflow's run, and puts its gates to the person at the terminal.
 *
 * @param json whether standard output is kept for the result
 */
record TerminalHost(Context context, Path root, boolean json) implements Host {
  private static final int SHOWN_LINES = 200;

  @Override
  public OutputStream shown() {
    return json ? context.environment().err() : context.environment().out();
  }

  @Override
  public void progress(String text) {
    context.console().aside(text);
  }

  @Override
  public void warn(String text) {
    context.console().warn(text);
  }

  @Override
  public Optional<String> ask(Question question) {
    if (!context.environment().terminal()) {
      return Optional.empty();
    }
    if (!question.file().isEmpty()) {
      show(question.file());
    }
    return Optional.of(new Questions(context).pick(question.message(), question.options()));
  }

  @Override
  public int specify(List<String> arguments, Environment environment) {
    return Main.run(arguments, environment);
  }

  private void show(String file) {
    try {
      List<String> lines = Text.read(root.resolve(file)).lines().toList();
      lines.stream().limit(SHOWN_LINES).forEach(line -> progress("| " + line));
      if (lines.size() > SHOWN_LINES) {
        progress("| ... " + (lines.size() - SHOWN_LINES) + " more lines in " + file);
      }
    } catch (UserError | InvalidPathException unreadable) {
      warn("cannot show `" + file + "`");
    }
  }
}
