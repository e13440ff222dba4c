package dev.specify.mcp;

import dev.specify.io.Json;
import dev.specify.io.UserError;
import dev.specify.packages.Version;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapperSupplier;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator.ValidationResponse;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The MCP server. Each tool runs a command line, so that the two can never disagree. */
public final class Server {
  /** More would crowd out the rest of a model's context, and agents cut it off unannounced. */
  private static final int MAX_RESULT = 100_000;

  private final Function<List<String>, Reply> program;
  private final List<String> sharedOptions;

  /**
   * @param sharedOptions go into every command line
   */
  public Server(Function<List<String>, Reply> program, List<String> sharedOptions) {
    this.program = program;
    this.sharedOptions = sharedOptions;
  }

  /** Returns once the input has ended and every request in it is answered. */
  public void serve(InputStream in, PrintStream out) {
    McpJsonMapper mapper = new JacksonMcpJsonMapperSupplier().get();
    LineTransport transport = new LineTransport(mapper, out);
    McpServer.SyncSpecification<?> server =
        McpServer.sync(transport.provider())
            .serverInfo("specify", Version.CURRENT.toString())
            .capabilities(McpSchema.ServerCapabilities.builder().tools(false).build())
            .jsonMapper(mapper)
            // Tool checks the input, in our words. The SDK wants a validator even so.
            .validateToolInputs(false)
            .jsonSchemaValidator((schema, value) -> ValidationResponse.asInvalid("not supported"))
            // On the reading thread, so one call at a time.
            .immediateExecution(true);
    for (Tool tool : Tools.ALL) {
      server.toolCall(
          definition(tool),
          (exchange, request) ->
              call(tool, Objects.requireNonNullElse(request.arguments(), Map.of())));
    }
    server.build();
    transport.readAll(in);
  }

  private static McpSchema.Tool definition(Tool tool) {
    return McpSchema.Tool.builder(tool.name(), tool.inputSchema())
        .description(tool.description())
        .annotations(
            McpSchema.ToolAnnotations.builder()
                .readOnlyHint(tool.effect() != Tool.Effect.WRITES)
                .destructiveHint(false)
                .openWorldHint(false)
                .build())
        .build();
  }

  private CallToolResult call(Tool tool, Map<String, Object> input) {
    try {
      Reply reply = program.apply(tool.commandLine(input, sharedOptions));
      boolean findings =
          tool.effect() == Tool.Effect.CHECKS && reply.exit() == 1 && !reply.out().isBlank();
      return reply.exit() == 0 || findings ? success(reply) : failure(reply.err() + reply.out());
    } catch (UserError error) {
      return failure(
          "error: " + error.summary() + error.hint().map(hint -> "\nhint: " + hint).orElse(""));
    }
  }

  private static CallToolResult success(Reply reply) {
    String json = Json.writeLine(Json.parse(reply.out(), "the command's output"));
    if (json.length() > MAX_RESULT) {
      throw new UserError(
          "the result has " + json.length() + " characters, too many to return",
          "ask for one feature or fewer hits, or filter the command's --json output in your shell");
    }
    CallToolResult.Builder result = CallToolResult.builder().addTextContent(json).isError(false);
    // Warnings, such as of a file that could not be read.
    return (reply.err().isBlank() ? result : result.addTextContent(reply.err().strip())).build();
  }

  private static CallToolResult failure(String message) {
    return CallToolResult.builder().addTextContent(message.strip()).isError(true).build();
  }
}
