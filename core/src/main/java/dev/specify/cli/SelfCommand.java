package dev.specify.cli;

import dev.specify.doctor.Installation;
import dev.specify.io.Node;
import dev.specify.packages.Version;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify self check` and `specify self upgrade`. Both only give advice. */
abstract class SelfCommand extends Action {
  /** `specify self check`. */
  static final class Check extends SelfCommand {
    private final Supplier<Boolean> json = jsonFlag();

    @Override
    int run(Context context) {
      Installation copy = Installation.running();
      if (json.get()) {
        context
            .console()
            .json(
                Node.mapping()
                    .with("version", Version.CURRENT)
                    .with("installation", copy.kind().word())
                    .with("location", copy.location().toString())
                    .with("instruction", copy.instruction(Optional.empty()))
                    .with("update_commands", Node.texts(copy.commands(Optional.empty()))));
      } else {
        advise(copy, Optional.empty(), context.console());
      }
      return Main.DONE;
    }
  }

  /** `specify self upgrade`. */
  static final class Upgrade extends SelfCommand {
    private final Supplier<Optional<String>> tag =
        option("--tag", "TAG", "The release to go to, such as v1.2.3.");

    Upgrade() {
      flag("Accepted as in Spec Kit; nothing is changed in any case.", "--dry-run");
    }

    @Override
    int run(Context context) {
      advise(Installation.running(), tag.get(), context.console());
      context.console().note("nothing was changed; specify does not update itself");
      return Main.DONE;
    }
  }

  private static void advise(Installation copy, Optional<String> tag, Console console) {
    List<String> commands = copy.commands(tag);
    console.line(
        "specify "
            + Version.CURRENT
            + " runs from the "
            + copy.kind().word()
            + " "
            + copy.location());
    console.line(copy.instruction(tag) + (commands.isEmpty() ? "." : ":"));
    commands.forEach(command -> console.line("  " + command));
    console.line("Then run `specify upgrade` in each project.");
  }
}
