package dev.specify.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.UserError;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * One message a line, on the caller's thread. The SDK's own stdio transport stops at the first
 * malformed line, and drops the answers that are still due when the input ends.
 */
final class LineTransport implements McpServerTransport {
  private static final String PARSE_ERROR =
      "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"not a JSON-RPC message\"}}";

  private final McpJsonMapper mapper;
  private final PrintStream out;
  private @Nullable McpServerSession session;

  LineTransport(McpJsonMapper mapper, PrintStream out) {
    this.mapper = mapper;
    this.out = out;
  }

  McpServerTransportProvider provider() {
    return new McpServerTransportProvider() {
      @Override
      public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(LineTransport.this);
      }

      @Override
      public Mono<Void> notifyClients(String method, Object parameters) {
        return Objects.requireNonNull(session).sendNotification(method, parameters);
      }

      @Override
      public Mono<Void> closeGracefully() {
        return LineTransport.this.closeGracefully();
      }
    };
  }

  void readAll(InputStream in) {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
    try {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (!line.isBlank()) {
          receive(line);
        }
      }
    } catch (IOException cause) {
      throw UserError.of("cannot read from the MCP client", cause);
    }
  }

  @Override
  public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
    return Mono.fromCallable(() -> mapper.writeValueAsString(message)).doOnNext(this::send).then();
  }

  @Override
  public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
    return mapper.convertValue(data, type);
  }

  @Override
  public Mono<Void> closeGracefully() {
    return Mono.fromRunnable(out::flush);
  }

  private void receive(String line) {
    McpSchema.JSONRPCMessage message;
    try {
      message = McpSchema.deserializeJsonRpcMessage(mapper, line);
    } catch (IOException | RuntimeException malformed) {
      send(PARSE_ERROR);
      return;
    }
    // Not block(): the SDK holds an early request back until a later line ends the handshake.
    Objects.requireNonNull(session).handle(message).subscribe();
  }

  private void send(String line) {
    out.print(line + "\n");
    out.flush();
  }
}
