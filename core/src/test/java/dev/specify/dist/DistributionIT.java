package dev.specify.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.ShellWords;
import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;
import okio.Buffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The archives, unpacked and used away from the checkout. */
class DistributionIT {
  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void start() {
    box = new Sandbox(temporary).variable("LC_ALL", "C").variable("SPECIFY_CLASS_DATA", "off");
  }

  @ParameterizedTest
  @EnumSource
  void runsThroughALinkFromAFolderThatTheUserCannotWrite(Distribution distribution)
      throws Exception {
    Path file = distribution.file();
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    assertThat(Path.of(file + ".sha256"))
        .hasContent(HexFormat.of().formatHex(digest) + "  " + file.getFileName());

    Path top = distribution.unpack(box, "my tools é");
    boolean ownRuntime = distribution == Distribution.WITH_RUNTIME;
    box.variable("JAVA_HOME", ownRuntime ? "/no/java" : System.getProperty("java.home"));
    Path link = box.base.resolve("link");
    Files.createSymbolicLink(link, box.base.relativize(top.resolve("bin/specify")));
    box.exec("chmod", "a+rwx", box.base, box.root).ok();
    // The home folder too, so that there is no place for a class-data archive.
    box.exec("chmod", "-R", "a-w", top, box.home).ok();
    box.variable("SPECIFY_CLASS_DATA", "");
    assertThat(unprivileged("touch", top.resolve("lib/new")).exit()).isNotZero();

    unprivileged(link, "init", "订单", "--ai", "claude", "--preset", "lean").ok();
    box.in(box.path("订单"));
    unprivileged(link, "extension", "add", "bug").ok();
    Run check = unprivileged(link, "self", "check").ok();

    assertThat(box.read("订单/.claude/commands/speckit.plan.md")).isNotBlank();
    assertThat(box.path("订单/.specify/extensions/bug/extension.yml")).exists();
    assertThat(top.resolve("bin/specify.cmd")).content().startsWith("@echo off\r\n");
    assertThat(check.err()).isEmpty();
    assertThat(check.out()).contains("the distribution " + top, "replace the folder");
    assertThat(check.out().contains("with a Java runtime")).isEqualTo(ownRuntime);
  }

  @Test
  void theTrimmedRuntimeHasWhatTheLibrariesNeed() throws IOException {
    Path top = Distribution.WITH_RUNTIME.unpack(box, "tools");
    Path specify = top.resolve("bin/specify");
    box.run("init", "--here", "--ai", "claude,gemini,codex").ok();

    // Its key is on an elliptic curve, which Java 17 keeps in a module of its own.
    HeldCertificate certificate =
        new HeldCertificate.Builder().addSubjectAlternativeName("127.0.0.1").build();
    box.write("ca.pem", certificate.certificatePem());
    Path archive =
        Pack.tar(box.base, Pack.simple("far").file(".extensionignore", "*.tmp\n").files(""));
    try (MockWebServer server = new MockWebServer()) {
      server.useHttps(
          new HandshakeCertificates.Builder()
              .heldCertificate(certificate)
              .build()
              .sslSocketFactory());
      server.enqueue(
          new MockResponse.Builder().body(new Buffer().write(Files.readAllBytes(archive))).build());
      server.start(InetAddress.getByName("127.0.0.1"), 0);
      String url = "https://127.0.0.1:" + server.getPort() + "/far.tar.gz";
      box.variable("SPECIFY_OFFLINE", "").variable("SSL_CERT_FILE", box.path("ca.pem").toString());
      box.exec(specify, "extension", "add", "far", "--from", url, "--yes").ok();
    }
    assertThat(box.path(".specify/extensions/far/extension.yml")).exists();

    box.variable("SPECIFY_OFFLINE", "1");
    box.write(
        "request",
        """
        {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18",\
        "capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
        """);
    Run served = box.exec("sh", "-c", ShellWords.quote(specify.toString()) + " mcp <request").ok();
    assertThat(served.out()).contains("serverInfo");

    assertThat(box.exec(top.resolve("runtime/bin/java"), "--list-modules").ok().out())
        .contains("jdk.charsets");
    assertThat(top.resolve("runtime/lib/security/cacerts")).isNotEmptyFile();
    assertThat(top.resolve("runtime/legal/java.base")).isNotEmptyDirectory();
  }

  @Test
  void creditsEveryLibraryInTheJar() throws IOException {
    Path top = Distribution.TAR.unpack(box, "tools");
    List<String> credited =
        Pattern.compile("`([a-z0-9.]+)`")
            .matcher(Files.readString(top.resolve("licenses/README.md"), UTF_8))
            .results()
            .map(match -> match.group(1).replace('.', '/') + "/")
            .toList();

    try (ZipFile jar = new ZipFile(top.resolve("lib/specify.jar").toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.endsWith(".class") && !name.startsWith("dev/specify/"))
                  .filter(name -> credited.stream().noneMatch(name::startsWith)))
          .as("classes that dist/licenses/README.md does not credit")
          .isEmpty();
    }
    assertThat(top.resolve("licenses/from-libraries/NOTICE.txt")).content().contains("Compress");
    assertThat(top.resolve("licenses/from-libraries/about.html")).content().contains("Eclipse");
  }

  @Test
  void theBundledFilesLieTogetherInTheJar() throws IOException {
    Path top = Distribution.TAR.unpack(box, "tools");
    try (ZipFile jar = new ZipFile(top.resolve("lib/specify.jar").toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      List<String> bundled = names.stream().filter(name -> name.startsWith("bundled/")).toList();

      assertThat(names)
          .as("Bundled.folder stops at the first other entry")
          .containsSequence(bundled);
      assertThat(bundled).contains("bundled/presets/lean/preset.yml");
    }
  }

  /** Root may write anywhere, so root runs it as nobody. */
  private Run unprivileged(Object... command) {
    List<Object> line = new ArrayList<>(List.of(command));
    if (System.getProperty("user.name").equals("root")) {
      line.addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    return box.exec(line.toArray());
  }
}
