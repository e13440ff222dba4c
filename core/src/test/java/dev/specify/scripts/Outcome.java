package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What a run left on its streams. */
record Outcome(int status, String out, String err) {
  private static final ObjectMapper STRICT =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** The output of a run that succeeded. */
  String text() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Checks that the output is one line of JSON and nothing else. */
  JsonNode json() throws IOException {
    assertThat(text()).endsWith("}\n").hasLineCount(1);
    return STRICT.readTree(out);
  }

  String get(String key) throws IOException {
    return json().required(key).textValue();
  }

  List<String> keys() throws IOException {
    return json().properties().stream().map(Map.Entry::getKey).toList();
  }

  void assertFails(String... messageParts) {
    assertThat(status).as(out + err).isEqualTo(1);
    assertThat(out).isEmpty();
    assertThat(err).contains(messageParts);
  }
}
