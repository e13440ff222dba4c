package dev.specify.events;

import static java.util.stream.Collectors.joining;

import dev.specify.io.ShellWords;
import dev.specify.packages.EventHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One handler as one agent calls it. */
record Call(Target target, EventHandler handler) {
  /** So that our own time-out comes first, and ends the script's children too. */
  private static final int GRACE_SECONDS = 5;

  private static final List<String> RUN = List.of("event", "run", Relay.FLAG, "--");

  String nativeEvent() {
    return Objects.requireNonNull(target.names().get(handler.event()));
  }

  /** In the agent's unit. */
  long timeout() {
    return ((long) handler.timeout() + GRACE_SECONDS) * target.perSecond();
  }

  boolean matchesAll() {
    return handler.matcher().equals("*") || handler.matcher().isEmpty();
  }

  /** Everything after `specify`. */
  List<String> arguments() {
    return Stream.concat(RUN.stream(), operands().stream()).toList();
  }

  /** Goes through `sh`, because some agents use the login shell, which may be of any kind. */
  String shellLine() {
    String enter =
        target.rootVariable().isEmpty()
            ? ""
            : "cd \"${" + target.rootVariable() + ":-.}\" || exit 0; ";
    String script =
        "command -v specify >/dev/null || exit 0; "
            + enter
            + ("specify " + String.join(" ", RUN) + " \"$@\"; ")
            + ("case $? in "
                + Relay.FAILED
                + ") exit 1;; "
                + Relay.BLOCKED
                + ") exit 2;; esac; exit 0");
    return Stream.concat(Stream.of("sh", "-c", script, "sh"), operands().stream())
        .map(ShellWords::quote)
        .collect(joining(" "));
  }

  String powerShellLine() {
    String words = arguments().stream().map(ShellWords::quoteForPowerShell).collect(joining(" "));
    return "if (Get-Command specify -ErrorAction SilentlyContinue) { & specify "
        + words
        + ("; if ($LASTEXITCODE -eq " + Relay.FAILED + ") { exit 1 }")
        + ("; if ($LASTEXITCODE -eq " + Relay.BLOCKED + ") { exit 2 } }; exit 0");
  }

  private List<String> operands() {
    Envelope envelope = target.envelope(handler.event());
    List<String> words =
        new ArrayList<>(
            List.of(
                handler.command(),
                handler.event().word(),
                Integer.toString(handler.timeout()),
                envelope.word()));
    if (envelope == Envelope.HOOK_OUTPUT) {
      words.add(nativeEvent());
    }
    return words;
  }
}
