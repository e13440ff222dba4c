package dev.specify.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.specify.io.UserError;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource({
    "https://example.test/a b.zip, false",
    "HTTPS://Example.test:8443, false",
    "https://example.test/@scope/a?by=me@example.test, false",
    "https://localhost.example.test/, false",
    "http://LOCALHOST:8000/a, true",
    "http://127.0.0.1, true",
    "http://[::1]:80/a, true"
  })
  void allows(String url, boolean loopback) {
    Urls.requireAllowed(url);
    assertThat(Urls.isWeb(url)).isTrue();
    assertThat(Urls.isLoopback(url)).isEqualTo(loopback);
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.test/a, plain http",
    "http://127.0.0.1.example.test/a, plain http",
    "ftp://me:hunter2@example.test/a, not an https URL",
    "catalog.json, not an https URL",
    "https:///a, no valid host",
    "https://example.test:99999/a, no valid host",
    "https://example.test/a\tb, control character",
    "https://me:hunter2@example.test/a, auth.json",
    "https://hunter2@example.test/a, auth.json",
    "https://me:hunter2/x@example.test/a, auth.json",
    "http://example.test\\@localhost/a, auth.json"
  })
  void refuses(String url, String why) {
    UserError error = assertThrows(UserError.class, () -> Urls.requireAllowed(url));
    assertThat(error.summary() + error.hint().orElseThrow())
        .contains(why)
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "https://me:p@ss@example.test/a, https://example.test/a",
    "https://example.test/a?private_token=s&ref=v1&sig=s, https://example.test/a?ref=v1",
    "https://example.test/a?X-Amz-Date=1&apiKey=s&key=s&Password=s, https://example.test/a",
    "https://example.test/a#access_token=s, https://example.test/a",
    "https://example.test/a?keyword=x&design=y&author=z, https://example.test/a?keyword=x&design=y&author=z",
    "packs/a#1.zip, packs/a#1.zip"
  })
  void redacts(String url, String expected) {
    assertThat(Urls.redacted(url)).isEqualTo(expected);
  }
}
