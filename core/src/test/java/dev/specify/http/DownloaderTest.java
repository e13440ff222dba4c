package dev.specify.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import mockwebserver3.MockResponse;
import mockwebserver3.SocketEffect;
import okio.Buffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloaderTest extends WithServers {
  private static final String NOON = "Thu, 01 Jan 2026 12:00:00 GMT";

  @Test
  void downloadsWithProgressUnderARedactedName() throws Exception {
    answer(local, ok("hello", "Content-Type", "Application/JSON; charset=utf-8"));
    List<String> steps = new ArrayList<>();
    Progress progress = (done, total) -> steps.add(done + "/" + total);

    Download download =
        downloader().get(new Fetch(url("/a?token=s&v=1"), 5, Duration.ofSeconds(10), "", progress));

    assertThat(download.body().text()).isEqualTo("hello");
    assertThat(download.body().name()).isEqualTo(url("/a?v=1"));
    assertThat(download.contentType()).isEqualTo("application/json");
    assertThat(steps).startsWith("0/5").endsWith("5/5");
    assertThat(local.takeRequest().getTarget()).isEqualTo("/a?token=s&v=1");
  }

  @Test
  void loadsNoClientBeforeTheFirstDownload() throws Exception {
    URL product = Downloader.class.getProtectionDomain().getCodeSource().getLocation();
    try (var withoutOkHttp =
        new URLClassLoader(new URL[] {product}, ClassLoader.getPlatformClassLoader())) {
      Class<?> downloader = withoutOkHttp.loadClass(Downloader.class.getName());
      Class<?> urls = withoutOkHttp.loadClass(Urls.class.getName());

      assertThat(downloader.getConstructors()[0].newInstance(null, null)).isNotNull();
      assertThat(urls.getMethod("isLoopback", String.class).invoke(null, url("/"))).isEqualTo(true);
    }
  }

  @Test
  void servesSeveralThreads() {
    Downloader shared = downloader();
    List<CompletableFuture<Download>> downloads = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      answer(remote, ok("same"));
      downloads.add(
          CompletableFuture.supplyAsync(
              () -> shared.get(fetch("https://example.test/a", "")),
              work -> new Thread(work).start()));
    }
    assertThat(downloads).allMatch(download -> download.join().body().text().equals("same"));
  }

  @ParameterizedTest
  @CsvSource({
    "SPECIFY_OFFLINE,1",
    "SPECIFY_OFFLINE,True",
    "SPECIFY_HTTP_TIMEOUT,soon",
    "SPECIFY_HTTP_TIMEOUT,0"
  })
  void refusesBeforeConnecting(String variable, String value) {
    variables.put(variable, value);
    assertThat(failure(url("/a"))).contains(variable);
    assertThat(local.getRequestCount()).isZero();
  }

  @Test
  void revalidatesByEtag() throws Exception {
    answer(local, ok("one", "ETag", "W/\"1\""), status(304));
    String validator = downloader().get(fetch(url("/a"), "")).validator();

    assertThat(downloader().get(fetch(url("/a"), validator)))
        .isEqualTo(new Download(null, validator, ""));
    assertThat(sent(local, "If-None-Match")).containsExactly("-", "W/\"1\"");
  }

  @Test
  void revalidatesByDateOnlyOnceItHasSettled() throws Exception {
    answer(
        local,
        ok("one", "Last-Modified", NOON, "Date", NOON.replace(":00 ", ":01 ")),
        ok("one", "Last-Modified", NOON, "Date", NOON.replace(":00 ", ":02 ")),
        status(304));

    assertThat(downloader().get(fetch(url("/a"), "")).validator()).isEmpty();
    String validator = downloader().get(fetch(url("/a"), "date damaged\nline")).validator();
    assertThat(downloader().get(fetch(url("/a"), validator)).body()).isNull();
    assertThat(sent(local, "If-Modified-Since")).containsExactly("-", "-", NOON);
  }

  @ParameterizedTest
  @ValueSource(ints = {206, 304, 401, 404})
  void anAnswerWithoutTheFileFailsAtOnce(int code) {
    answer(local, status(code));
    assertThat(failure(url("/a?sig=hunter2"))).contains("HTTP " + code).doesNotContain("hunter2");
    assertThat(local.getRequestCount()).isOne();
  }

  @Test
  void limitsTheSizeByHeaderAndAfterDecoding() throws Exception {
    answer(
        local,
        new MockResponse.Builder().setHeader("Content-Length", 1L << 40).build(),
        gzipped(2 << 20));
    assertThat(failure(url("/a"))).contains("limit of 1 MiB");
    assertThat(failure(url("/a"))).contains("limit of 1 MiB");
  }

  @Test
  void decodesGzipUnlessItIsTheFilesOwn() throws Exception {
    answer(local, gzipped(100), gzipped(100));
    assertThat(downloader().get(fetch(url("/a.json"), "")).body().bytes()).hasSize(100);
    assertThat(downloader().get(fetch(url("/a.tar.gz"), "")).body().bytes()).startsWith(0x1f, 0x8b);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, 10, timed out",
    "'HTTP/1.1 200 OK|Trickle: ', 1, 20, timed out",
    "'HTTP/1.1 200 OK||', 0, 10, timed out",
    "'HTTP/1.1 200 OK||', 1, 20, timed out",
    "'HTTP/1.1 200 OK||', 65536, 0, limit of 1 MiB",
    "'SSH-2.0|', 1, 20, not valid HTTP"
  })
  void aServerThatNeverFinishesIsLeft(String start, int bytes, int pause, String why)
      throws Exception {
    variables.put("SPECIFY_HTTP_TIMEOUT", why.equals("timed out") ? "0.3" : "10");
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      Tunnel.inBackground(
          () -> {
            try (Socket client = server.accept()) {
              client.getOutputStream().write(start.replace("|", "\r\n").getBytes(UTF_8));
              while (!server.isClosed()) {
                client.getOutputStream().write("x".repeat(bytes).getBytes(UTF_8));
                LockSupport.parkNanos(pause * 1_000_000L);
              }
            }
          });
      assertThat(failure("http://127.0.0.1:" + server.getLocalPort())).contains(why);
    }
  }

  @Test
  void aStalledHandshakeTimesOut() throws Exception {
    variables.put("SPECIFY_HTTP_TIMEOUT", "0.3");
    try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      assertThat(failure("https://127.0.0.1:" + silent.getLocalPort()))
          .contains("timed out", "0.3 s");
    }
  }

  @Test
  void aSlowDownloadMayOutlastTheTimeout() {
    variables.put("SPECIFY_HTTP_TIMEOUT", "0.8");
    answer(
        local,
        ok("x".repeat(60_000)).newBuilder().throttleBody(5000, 100, TimeUnit.MILLISECONDS).build());
    assertThat(get(url("/a"))).hasSize(60_000);
  }

  @Test
  void aCutBodyIsTriedThreeTimes() {
    MockResponse cut =
        ok("half")
            .newBuilder()
            .setHeader("Content-Length", 8)
            .onResponseEnd(SocketEffect.ShutdownConnection.INSTANCE)
            .build();
    answer(local, cut, cut, cut);
    assertThat(failure(url("/a"))).contains("cut before the end");
    assertThat(local.getRequestCount()).isEqualTo(3);
  }

  @Test
  void recoversFromADropAndAServerError() {
    answer(
        local,
        new MockResponse.Builder()
            .onResponseStart(SocketEffect.ShutdownConnection.INSTANCE)
            .build(),
        status(500),
        ok("third"));
    assertThat(get(url("/a"))).isEqualTo("third");
  }

  @Test
  void givesUpAfterThreeAttempts() {
    MockResponse busy = status(503, "Retry-After", "0");
    answer(local, busy, busy, busy, ok("too late"));
    assertThat(failure(url("/a"))).contains("HTTP 503", "3 attempts");
    assertThat(local.getRequestCount()).isEqualTo(3);
  }

  @Test
  void waitsAsLongAsAsked() {
    answer(local, status(429, "Retry-After", "1"), ok("now"));
    long start = System.nanoTime();
    assertThat(get(url("/a"))).isEqualTo("now");
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofSeconds(1));
  }

  @ParameterizedTest
  @CsvSource({
    "21, in 21 s",
    "'Thu, 01 Jan 2026 12:30:00 GMT', in 30 minutes",
    "36000000000, in 10000000 hours"
  })
  void saysWhenToComeBackFromALongWait(String retryAfter, String when) {
    answer(local, status(503, "Retry-After", retryAfter, "Date", NOON));
    assertThat(failure(url("/a"))).contains("try again " + when);
    assertThat(local.getRequestCount()).isOne();
  }

  @Test
  void explainsARefusedConnection() {
    String url = url("/a");
    local.close();
    assertThat(failure(url)).contains("cannot connect to 127.0.0.1");
  }

  private static MockResponse gzipped(int size) throws IOException {
    Buffer body = new Buffer();
    try (OutputStream out = new GZIPOutputStream(body.outputStream())) {
      out.write(new byte[size]);
    }
    return new MockResponse.Builder().body(body).addHeader("Content-Encoding", "gzip").build();
  }
}
