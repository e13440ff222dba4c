package dev.specify.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Headers;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A plain server, a TLS server and a proxy, all on loopback. The proxy is set from the start and
 * leads every remote name to the TLS server, so no test can reach anything else.
 */
@Timeout(30)
abstract class WithServers {
  private static final HeldCertificate CERTIFICATE =
      new HeldCertificate.Builder()
          .addSubjectAlternativeName("127.0.0.1")
          .addSubjectAlternativeName("example.test")
          .addSubjectAlternativeName("*.example.test")
          .addSubjectAlternativeName("github.com")
          .addSubjectAlternativeName("api.github.com")
          .addSubjectAlternativeName("login.microsoftonline.com")
          .build();

  @TempDir Path home;
  final MockWebServer local = new MockWebServer();
  final MockWebServer remote = new MockWebServer();
  final Map<String, String> variables = new HashMap<>();
  final List<String> warnings = new CopyOnWriteArrayList<>();
  Tunnel proxy;

  @BeforeEach
  void start() throws IOException {
    remote.useHttps(
        new HandshakeCertificates.Builder()
            .heldCertificate(CERTIFICATE)
            .build()
            .sslSocketFactory());
    local.start(InetAddress.getByName("127.0.0.1"), 0);
    remote.start(InetAddress.getByName("127.0.0.1"), 0);
    proxy = new Tunnel(remote.getPort());
    Path ca =
        Files.writeString(home.resolve("ca.pem"), "# Company\n" + CERTIFICATE.certificatePem());
    variables.put("HOME", home.toString());
    variables.put("USERPROFILE", home.toString());
    variables.put("SSL_CERT_FILE", ca.toString());
    variables.put("https_proxy", "http://" + proxy.address());
  }

  @AfterEach
  void stop() throws IOException {
    proxy.close();
    local.close();
    remote.close();
  }

  Environment environment() {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    return new Environment(
        home,
        Map.copyOf(variables),
        InputStream.nullInputStream(),
        nowhere,
        nowhere,
        false,
        Disk.REAL);
  }

  Downloader downloader() {
    return new Downloader(environment(), warnings::add);
  }

  String url(String path) {
    return "http://127.0.0.1:" + local.getPort() + path;
  }

  static Fetch fetch(String url, String validator) {
    return new Fetch(url, 1 << 20, Duration.ofSeconds(10), validator, Progress.NONE);
  }

  String get(String url) {
    return downloader().get(fetch(url, "")).body().text();
  }

  /** All that a failed download could print, also with --debug. */
  String failure(String url) {
    UserError error = assertThrows(UserError.class, () -> get(url));
    assertThat(error.problem()).contains(Urls.redacted(url));
    ByteArrayOutputStream trace = new ByteArrayOutputStream();
    error.printStackTrace(new PrintStream(trace, true, UTF_8));
    return error.reason().orElseThrow()
        + "\n"
        + error.hint().orElseThrow()
        + "\n"
        + trace.toString(UTF_8);
  }

  static MockResponse ok(String body, String... headers) {
    return new MockResponse(200, Headers.of(headers), body);
  }

  static MockResponse status(int code, String... headers) {
    return new MockResponse(code, Headers.of(headers), "");
  }

  static MockResponse redirect(String location) {
    return status(302, "Location", location);
  }

  static void answer(MockWebServer server, MockResponse... responses) {
    List.of(responses).forEach(server::enqueue);
  }

  /** That header of every request not yet taken; "-" where it is missing. */
  static List<String> sent(MockWebServer server, String header) throws InterruptedException {
    List<String> values = new ArrayList<>();
    for (RecordedRequest next; (next = server.takeRequest(0, TimeUnit.SECONDS)) != null; ) {
      values.add(Optional.ofNullable(next.getHeaders().get(header)).orElse("-"));
    }
    return values;
  }
}
