package dev.specify.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.BufferedReader;
import java.io.PrintStream;
import java.util.stream.Stream;

/** Speaks to a real server process. In the JSON given to it, `'` stands for `"`. */
final class Client implements AutoCloseable {
  static final String INITIALIZE =
      "{'jsonrpc':'2.0','id':0,'method':'initialize','params':{'protocolVersion':'2025-06-18',"
          + "'capabilities':{},'clientInfo':{'name':'test','version':'1'}}}";
  static final String INITIALIZED = "{'jsonrpc':'2.0','method':'notifications/initialized'}";

  private final Process server;
  private final PrintStream requests;
  private final BufferedReader answers;

  Client(Sandbox box, String... options) {
    server = box.start(Stream.concat(Stream.of("mcp"), Stream.of(options)).toArray());
    requests = new PrintStream(server.getOutputStream(), true, UTF_8);
    answers = server.inputReader(UTF_8);
    assertThat(ask(INITIALIZE).at("/result/serverInfo/name").asText()).isEqualTo("specify");
    requests.println(INITIALIZED.replace('\'', '"'));
  }

  static String call(String tool, String input) {
    return "{'jsonrpc':'2.0','id':1,'method':'tools/call','params':{'name':'%s','arguments':%s}}"
        .formatted(tool, input);
  }

  JsonNode ask(String line) {
    requests.println(line.replace('\'', '"'));
    return Parsers.json(Sandbox.unchecked(answers::readLine));
  }

  JsonNode result(String tool, String input) {
    return Parsers.json(text(tool, input, false));
  }

  String error(String tool, String input) {
    return text(tool, input, true);
  }

  private String text(String tool, String input, boolean isError) {
    JsonNode answer = ask(call(tool, input));
    assertThat(answer.at("/result/isError").asText()).as("%s", answer).isEqualTo("" + isError);
    return answer.at("/result/content/0/text").asText();
  }

  @Override
  public void close() {
    assertThat(Sandbox.finish(server)).isEqualTo(new Run(0, "", ""));
  }
}
