package dev.specify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Environment;
import dev.specify.mcp.Reply;
import dev.specify.mcp.Server;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify mcp` with no subcommand. */
final class McpServeCommand extends Action {
  private final Supplier<Optional<String>> specs =
      option("--specs", "DIR", "Serve the features in this folder; no project is needed.");

  @Override
  int run(Context context) {
    Environment environment = context.environment();
    if (environment.terminal()) {
      context.console().note("waiting for an MCP client; did you mean `specify mcp install`?");
    }
    new Server(
            arguments -> capture(arguments, environment),
            specs.get().map(folder -> "--specs=" + folder).stream().toList())
        .serve(environment.in(), environment.out());
    return Main.DONE;
  }

  /** The real streams carry the protocol, so a command gets none of them. */
  private static Reply capture(List<String> arguments, Environment outer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(arguments, outer.unattended(outer.directory(), out, err));
    return new Reply(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
