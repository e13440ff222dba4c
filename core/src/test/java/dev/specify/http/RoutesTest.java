package dev.specify.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Redirects, proxies and certificates. */
class RoutesTest extends WithServers {
  @Test
  void followsRedirectsFromLoopbackOutwards() {
    answer(local, redirect("b"), redirect("https://example.test/c"));
    answer(remote, ok("there"));

    assertThat(get(url("/a"))).isEqualTo("there");
    assertThat(proxy.requests).singleElement().asString().startsWith("CONNECT example.test:443");
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.test/a, plain http",
    "http://127.0.0.1:PORT/a, this machine",
    "https://localhost:PORT/a?sig=hunter2, this machine",
    "https://2130706433:PORT/a, this machine",
    "https://[::ffff:127.0.0.1]:PORT/a, this machine",
    "https://me:hunter2@example.test/a, user name or password",
    "ftp://example.test/a, valid web address"
  })
  void refusesARedirect(String location, String why) {
    answer(remote, redirect(location.replace("PORT", "" + local.getPort())));
    assertThat(failure("https://example.test/a")).contains(why).doesNotContain("hunter2");
    assertThat(local.getRequestCount()).isZero();
  }

  @Test
  void refusesADowngradeOnLoopbackToo() {
    answer(remote, redirect(url("/a")));
    assertThat(failure("https://127.0.0.1:" + remote.getPort())).contains("plain http");
  }

  @Test
  void endsARedirectLoop() {
    Collections.nCopies(11, redirect("/a")).forEach(local::enqueue);
    assertThat(failure(url("/a"))).contains("more than 10 times");
  }

  @Test
  void refusesCertificatesThatDoNotFit() {
    assertThat(failure("https://other.test/a")).contains("for another name");
    variables.remove("SSL_CERT_FILE");
    assertThat(failure("https://example.test/a")).contains("not trusted", "SSL_CERT_FILE");
  }

  @Test
  void aDamagedCaFileMattersOnlyForHttps() throws Exception {
    Files.writeString(home.resolve("ca.pem"), "no certificate");
    answer(local, ok("plain"));

    assertThat(get(url("/a"))).isEqualTo("plain");
    assertThat(failure("https://example.test/a")).contains("ca.pem", "no readable certificate");
  }

  @Test
  void signsInToTheProxyAndToNobodyElse() throws Exception {
    proxy.required = "Proxy-Authorization: " + Credentials.basic("me", "p@ss");
    variables.put("https_proxy", "me:p%40ss@" + proxy.address());
    answer(remote, ok("through"));

    assertThat(get("https://example.test/a")).isEqualTo("through");
    assertThat(sent(remote, "Proxy-Authorization")).containsExactly("-");
  }

  @ParameterizedTest
  @CsvSource({
    "http://me:hunter2@, HTTP 407",
    "https://me:hunter2@, can use",
    "socks5://me:hunter2@, can use",
    "http://me:hunter2/@, can use"
  })
  void proxyErrorsHideThePassword(String start, String why) {
    proxy.required = "other credentials";
    variables.put("https_proxy", start + proxy.address());
    assertThat(failure("https://example.test/a"))
        .contains(why, "https_proxy")
        .doesNotContain("hunter2");
  }

  @Test
  void takesTheProxyVariablesInOrder() {
    HttpUrl url = HttpUrl.get("https://example.test");
    variables.remove("https_proxy");
    assertThat(ProxyRoute.of(environment(), url)).isEmpty();
    for (String name :
        List.of(
            "HTTP_PROXY", "http_proxy", "ALL_PROXY", "all_proxy", "HTTPS_PROXY", "https_proxy")) {
      variables.put(name, "socks5://" + proxy.address());
      assertThat(ProxyRoute.of(environment(), url).orElseThrow().toString()).contains(name);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "*, example.test, true",
    "'other.test, Example.test', git.example.test, true",
    ".example.test, example.test, true",
    "*.example.test, git.example.test, true",
    "example.test, myexample.test, false",
    "example.test:443, example.test, true",
    "example.test:8443, example.test, false",
    "192.0.2.0/25, 192.0.2.127, true",
    "192.0.2.0/25, 192.0.2.128, false",
    "'', localhost, true"
  })
  void noProxyExempts(String rules, String host, boolean direct) {
    variables.put("NO_PROXY", rules);
    assertThat(ProxyRoute.of(environment(), HttpUrl.get("https://" + host)).isEmpty())
        .isEqualTo(direct);
  }
}
