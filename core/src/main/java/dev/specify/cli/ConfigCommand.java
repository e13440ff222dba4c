package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.io.YamlWriter;
import dev.specify.project.Config;
import java.util.Optional;
import java.util.function.Supplier;

/** `extension config`. */
final class ConfigCommand extends Action {
  private final Supplier<String> name = argument("ID", "The extension's id or display name.");
  private final Supplier<Optional<String>> key =
      optionalArgument("KEY", "One setting, such as `db.url`.");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Config config =
        context
            .project()
            .read(
                it ->
                    Config.of(
                        it.extensions(),
                        it.extensions().require(name.get()).id(),
                        context.environment().variables()));
    Node value = key.get().map(config::get).orElse(config.all());
    if (value.isNull()) {
      throw new UserError(
          "`" + key.get().orElse("") + "` is not set for `" + name.get() + "`",
          "`specify extension config " + ShellWords.quote(name.get()) + "` prints every setting");
    }
    if (json.get()) {
      context.console().json(value);
    } else if (value.kind() == Node.Kind.BOOLEAN) {
      context.console().line(value.toString());
    } else {
      context
          .console()
          .data(value.text().map(text -> text + "\n").orElseGet(() -> YamlWriter.write(value)));
    }
    return Main.DONE;
  }
}
