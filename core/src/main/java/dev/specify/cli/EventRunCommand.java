package dev.specify.cli;

import dev.specify.events.Envelope;
import dev.specify.events.HandlerProcess;
import dev.specify.events.HandlerScript;
import dev.specify.events.Payload;
import dev.specify.events.Relay;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.ops.ProjectAccess;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** `event run`, which the entries in agents' settings call. */
final class EventRunCommand extends Action {
  private final Supplier<String> command = argument("COMMAND", "The command whose script to run.");
  private final Supplier<String> event = argument("EVENT", "What happened, such as session_start.");
  private final Supplier<Optional<String>> timeout =
      optionalArgument("TIMEOUT", "In seconds (default 120).");
  private final Supplier<Optional<String>> envelope =
      optionalArgument("ENVELOPE", "How to wrap the script's output (default plain).");
  private final Supplier<Optional<String>> nativeEvent =
      optionalArgument("NATIVE_EVENT", "The agent's own name for the event.");
  private final Supplier<Boolean> relay =
      flag("Exit with 102 in place of 2, and with 101 for any other failure.", Relay.FLAG);

  static Group group() {
    return new Group()
        .add(
            "run",
            "Run a command's script, with the event's payload on standard input.",
            EventRunCommand::new);
  }

  @Override
  int run(Context context) {
    int seconds = Node.of(timeout.get().orElse("120")).integerOr(0);
    if (seconds < 1) {
      throw usageError("the timeout must be a whole number of seconds, 1 or more");
    }
    String word = envelope.get().orElse(Envelope.PLAIN.word());
    Envelope wrapping =
        Envelope.named(word).orElseThrow(() -> usageError("`" + word + "` is not an envelope"));
    try {
      return exitCode(handle(context, seconds, wrapping));
    } catch (UserError failure) {
      throw failure.withExitCode(exitCode(failure.exitCode()));
    }
  }

  private int handle(Context context, int seconds, Envelope wrapping) {
    byte[] payload = Payload.read(context.environment());
    Optional<ProjectAccess> access = context.projectIfAny();
    if (access.isEmpty()) {
      return Main.DONE;
    }
    Path root = access.get().root();
    // The lock is held only to find the script, which may itself call specify.
    Optional<HandlerScript> script =
        access
            .get()
            .read(
                project ->
                    HandlerScript.find(project, root, command.get(), context.console()::warn));
    if (script.isEmpty()) {
      return Main.DONE;
    }
    HandlerProcess.Result result =
        new HandlerProcess(context.environment().with("SPECIFY_EVENT", event.get()), root)
            .run(script.get(), payload, seconds);
    context.console().data(wrapping.wrap(result.out(), nativeEvent.get().orElse("")));
    context.environment().err().print(result.err());
    return result.exitCode();
  }

  private int exitCode(int code) {
    return relay.get() ? Relay.encode(code) : code;
  }
}
