package dev.specify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import dev.specify.io.ShellWords;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import dev.specify.testing.Site;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  @TempDir Path temporary;
  private Sandbox box;
  private Site site;

  @BeforeEach
  void start() {
    box = Sandbox.project(temporary, "claude");
    site = new Site(box);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private void use(String name, int priority, String... entries) {
    box.run(
            "extension",
            "catalog",
            "add",
            site.catalog(name + ".json", "extension", entries),
            "--name",
            name,
            "--priority",
            priority,
            "--install-allowed")
        .ok();
  }

  private List<String> search(String... arguments) {
    Object[] command =
        Stream.concat(Stream.of("extension", "search", "--json"), Stream.of(arguments)).toArray();
    return box.run(command).ok().json().get("extensions").findValuesAsText("id");
  }

  private List<String> catalogNames() {
    return box.run("extension", "catalog", "list", "--json").ok().json().findValuesAsText("name");
  }

  @Test
  void theFirstPlaceThatNamesCatalogsIsUsedBelowTheBundledOne() {
    assertThat(catalogNames()).containsExactly("bundled", "community");
    box.write(
        "../home/.specify/extension-catalogs.yml",
        "catalogs:\n- {url: 'https://b.invalid/c.json', priority: 3}\n- {name: mine, url: a.json}\n- {url: ''}\n");
    assertThat(catalogNames()).containsExactly("bundled", "mine", "catalog-1");

    Run added =
        box.run("extension", "catalog", "add", site.url("team.json"), "--name", "team").ok();
    assertThat(added.err()).contains("hides the user catalog `mine`");
    assertThat(catalogNames()).containsExactly("bundled", "team");
    box.refused("extension", "catalog", "add", site.url("x.json"), "--name", "team")
        .failsWith("already");

    box.variable("SPECKIT_CATALOG_URL", site.url("env.json"));
    assertThat(catalogNames()).containsExactly("bundled", "SPECKIT_CATALOG_URL");
    box.run("extension", "add", "bug").ok();
    assertThat(site.log).isEmpty();

    box.variable("SPECKIT_CATALOG_URL", "").run("extension", "catalog", "remove", "team").ok();
    assertThat(box.has(".specify/extension-catalogs.yml")).isFalse();
    box.refused("extension", "catalog", "remove", "team").failsWith("`team`");
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.invalid/c.json,https",
    "ftp://example.invalid/c.json,https",
    "https://example.invalid/c.json?token=s3cret,auth.json",
    "https://me:s3cret@example.invalid/c.json,auth.json",
    "nope.json,no file"
  })
  void anAddressThatIsUnsafeToUseOrToCommitIsRefused(String address, String message) {
    assertThat(box.refused("preset", "catalog", "add", address).failsWith(message).err())
        .doesNotContain("s3cret");
  }

  @Test
  void searchFindsAnAccentHoweverItIsEncoded() {
    use(
        "team",
        1,
        "\"aaa\": {\"description\": \"Re\u0301sume\u0301\"}",
        "\"bbb\": {\"description\": \"Résumé\"}");

    assertThat(search("résumé")).containsExactly("aaa", "bbb");
    assertThat(search("RE\u0301SUME\u0301")).containsExactly("aaa", "bbb");
  }

  @Test
  void searchRanksFiltersAndSuggests() {
    use(
        "team",
        1,
        "\"aaa\": {\"description\": \"Previews of pages\", \"author\": \"Kim\"}",
        "\"bbb\": {\"description\": \"A code review, 代码审查\", \"verified\": true, \"tags\": [\"reviewing\"]}",
        "\"ccc\": {\"name\": \"Review Helper\", \"tags\": [\"Review\"], \"author\": \"Kimberly\"}",
        "\"review\": {}",
        "\"jira-sync\": {\"description\": \"Nothing of the kind\"}");

    assertThat(search("REVIEW")).containsExactly("review", "ccc", "lifecycle", "bbb", "aaa");
    assertThat(search("review code")).contains("bbb").doesNotContain("review", "ccc", "aaa");
    assertThat(search("审查")).containsExactly("bbb");
    assertThat(search("--tag", "review")).containsExactly("ccc", "lifecycle");
    assertThat(search("--author", "kim")).containsExactly("aaa");
    assertThat(search("review", "--verified")).containsExactly("bbb");
    assertThat(search("review", "--limit", "1")).containsExactly("review");
    assertThat(box.run("extension", "search", "jria-sync").ok().err())
        .contains("did you mean `jira-sync`");
    box.refused("extension", "add", "jira-snyc").failsWith("did you mean `jira-sync`");
  }

  @ParameterizedTest
  @CsvSource({
    "extension,extensions.community.json",
    "extension,extensions.json",
    "preset,presets.community.json",
    "preset,presets.json"
  })
  void publishedCatalogsLoadWhole(String kind, String file) throws IOException {
    Path catalog = Repository.shared("corpus/catalogs/" + file);
    box.run(kind, "catalog", "add", catalog).ok();

    Run run = box.run(kind, "search", "--json", "--limit", 0).ok();

    assertThat(run.err()).isEmpty();
    Map<String, String> found = new HashMap<>();
    run.json()
        .get(kind + "s")
        .forEach(entry -> found.put(entry.get("id").asText(), entry.get("version").asText()));
    assertThat(Parsers.json(Files.readString(catalog)).get(kind + "s").properties())
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(found)
                    .containsEntry(entry.getKey(), entry.getValue().get("version").asText()));
  }

  @Test
  void oneBadEntryDoesNotSpoilACatalog() {
    use(
        "team",
        1,
        "\"text\": \"no\"",
        "\"../up\": {}",
        "\"odd\": {\"name\": [], \"tags\": 3, \"provides\": \"x\", \"version\": {}}",
        site.publish(Pack.simple("demo")));

    assertThat(box.run("extension", "list", "--available").ok().out())
        .contains("odd", "demo", "bug");
    assertThat(box.run("extension", "add", "Package DEMO").ok().err())
        .contains("cannot be used, such as text, ../up");
    box.refused("extension", "add", "odd").failsWith("no download address");
  }

  @Test
  void theHighestCatalogWinsWhateverTheVersionsAndIsNeverSkipped() {
    use("low", 5, site.publish(Pack.simple("demo").version("9.0")));
    use("high", 2, site.publish(Pack.simple("demo")));
    assertThat(box.run("extension", "info", "demo").ok().out()).contains("1.0.0", "high");
    assertThat(search("demo")).containsExactly("demo");

    box.delete("../site/high.json");
    box.delete("../home/.cache");
    box.refused("extension", "add", "demo").failsWith("catalog `high`", "404");

    assertThat(box.run("extension", "add", "demo", "--catalog", "low").ok().out()).contains("9.0");
  }

  @Test
  void aDiscoveryOnlyEntryIsRefusedWithTheCommandThatInstallsIt() {
    box.run(
            "extension",
            "catalog",
            "add",
            site.catalog("c.json", "extension", site.publish(Pack.simple("demo"))))
        .ok();

    String hint =
        box.refused("extension", "add", "demo")
            .failsWith("discovery-only", "--sha256")
            .err()
            .replaceAll("(?s).*run: specify ", "");

    box.refused(ShellWords.split(hint).toArray()).failsWith("--yes");
    box.typing("y\n").run(ShellWords.split(hint).toArray()).ok();
    assertThat(box.has(".claude/commands/speckit.demo.run.md")).isTrue();
  }

  @Test
  void aLocalCatalogMayKeepItsArchivesBesideIt() {
    String entry =
        site.publish(Pack.preset("p").layer("template", "spec-template", "", "Local"))
            .replace(site.url(""), "");
    site.catalog("presets.json", "preset", entry);
    box.variable("SPECIFY_OFFLINE", "1")
        .in(box.path(".claude"))
        .run("preset", "catalog", "add", "../../site/presets.json", "--install-allowed")
        .ok();

    box.in(box.root).run("preset", "add", "p").ok();

    assertThat(box.read(".specify/specify.lock"))
        .contains(
            "\"location\": \"../site/presets.json\"", "\"download\": \"../site/p-1.0.0.zip\"");
  }

  @Test
  void aCatalogOnTheWebCannotPointAtLocalFiles() {
    use(
        "team",
        1,
        "\"demo\": {\"version\": \"1.0.0\", \"download_url\": \""
            + Pack.simple("demo").zipIn(box.base, "").toUri()
            + "\"}");

    box.refused("extension", "add", "demo").failsWith("not on the web");
  }

  @Test
  void aCachedCatalogIsRevalidatedAndStandsInWhenItsServerFails() throws IOException {
    use("team", 1, "\"demo\": {}");
    search("demo");
    search("demo");
    assertThat(site.log).containsExactly("/team.json 200", "/team.json 304");
    File copy = box.home.resolve(".cache/specify/catalogs").toFile().listFiles()[0];
    copy.setLastModified(System.currentTimeMillis() - Duration.ofHours(73).toMillis());

    site.put("team.json", "<html>Log in</html>");
    Run run = box.run("extension", "search", "demo").ok();
    assertThat(run.out()).contains("(demo)");
    assertThat(run.err()).contains("3 days old", "web page");

    site.log.clear();
    assertThat(box.run("extension", "search", "demo", "--offline").ok().out()).contains("(demo)");
    assertThat(site.log).isEmpty();

    Files.write(
        copy.toPath(), Arrays.copyOf(Files.readAllBytes(copy.toPath()), (int) copy.length() - 1));
    box.refused("extension", "search", "demo").failsWith("web page", "auth.json");
  }

  @Test
  void offlineTheBundledPackagesAreStillFound() {
    Run run = box.run("--offline", "preset", "search", "lean").ok();

    assertThat(run.out()).contains("(lean)");
    assertThat(run.err()).contains("catalog `community`");
    assertThat(site.log).isEmpty();
  }

  @Test
  void catalogsAreFetchedSideBySide() {
    CountDownLatch both = new CountDownLatch(2);
    for (String name : List.of("one", "two")) {
      use(name, 1, "\"demo-" + name + "\": {}");
      site.answer(
          name + ".json",
          exchange -> {
            both.countDown();
            boolean together = Sandbox.unchecked(() -> both.await(5, TimeUnit.SECONDS));
            Site.send(
                exchange,
                together ? 200 : 404,
                Files.readAllBytes(site.folder.resolve(name + ".json")));
          });
    }

    assertThat(search("demo")).containsExactly("demo-one", "demo-two");
  }

  @Test
  void whatAPackageWillDoIsShownBeforeItIsInstalled() {
    Pack pack =
        Pack.simple("demo")
            .hook("before_plan", "optional: false")
            .file("scripts/go.sh", "")
            .file("bin/tool", "#!/bin/sh");
    use(
        "team",
        1,
        site.publish(
            pack.tweak(
                text ->
                    text
                        + "permissions: [network:external]\nevents: {stop: {command: demo.run}}\n")));

    Run declined =
        box.onTerminal()
            .variable("NO_COLOR", "1")
            .typing("n\n")
            .run("extension", "add", "demo")
            .ok();

    assertThat(declined.err())
        .containsSubsequence(
            "KiB",
            "adds the command speckit.demo.run",
            "runs without asking speckit.demo.run on before_plan",
            "stop: speckit.demo.run",
            "ships the script bin/tool",
            "ships the script scripts/go.sh",
            "declares the permission network:external",
            "Install `demo`?");
    assertThat(box.has(".specify/extensions")).isFalse();

    site.publish(
        Pack.preset("p")
            .layer("command", "speckit.plan", "", "Plan")
            .layer("template", "spec-template", "append", "More")
            .layer("template", "plan-template", "", "Mine"));
    assertThat(
            box.run("preset", "add", "--from", site.url("p-1.0.0.zip?token=s3cret"), "--yes")
                .ok()
                .err())
        .contains(
            "replaces the command speckit.plan",
            "adds text to the template spec-template",
            "supplies the template plan-template")
        .doesNotContain("s3cret");
    assertThat(box.snapshot().values()).noneMatch(text -> text.contains("s3cret"));
  }

  @Test
  void initInstallsFromAnAddressOnlyIfItIsTrusted() {
    site.publish(Pack.simple("demo"));
    String address = site.url("demo-1.0.0.zip");

    assertThat(box.run("init", "a", "--integration", "claude", "--extension", address).ok().err())
        .contains("skipped");
    box.run(
            "init",
            "b",
            "--integration",
            "claude",
            "--extension",
            address,
            "--trust-extension-urls")
        .ok();

    assertThat(List.of(box.has("a/.specify/extensions"), box.has("b/.specify/extensions/demo")))
        .containsExactly(false, true);
  }

  static Stream<Arguments> badDownloads() {
    HttpHandler cut =
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write("PK".getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("hang up");
        };
    HttpHandler endless =
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int i = 0; i < 100; i++) {
            exchange.getResponseBody().write(new byte[1 << 20]);
          }
        };
    return Stream.of(
        Arguments.of("404", (HttpHandler) exchange -> Site.send(exchange, 404, new byte[0])),
        Arguments.of("429", (HttpHandler) exchange -> Site.send(exchange, 429, new byte[0])),
        Arguments.of("500", (HttpHandler) exchange -> Site.send(exchange, 500, new byte[0])),
        Arguments.of(
            "web page",
            (HttpHandler)
                exchange -> Site.send(exchange, 200, "\n<!doctype html>".getBytes(UTF_8))),
        Arguments.of(
            "checksum",
            (HttpHandler) exchange -> Site.send(exchange, 200, "PK other".getBytes(UTF_8))),
        Arguments.of("demo-2.0.zip", cut),
        Arguments.of("50 MiB", endless),
        Arguments.of("timed out", (HttpHandler) exchange -> {}));
  }

  @ParameterizedTest
  @MethodSource("badDownloads")
  void aBadDownloadIsAClearErrorAndChangesNothing(String message, HttpHandler server) {
    use("team", 1, site.publish(Pack.simple("demo")));
    box.run("extension", "add", "demo").ok();
    site.catalog("team.json", "extension", site.publish(Pack.simple("demo").version("2.0")));
    site.answer("demo-2.0.zip", server);

    // On a busy machine, a short wait would end the other cases before their own fault does.
    box.variable("SPECIFY_HTTP_TIMEOUT", message.equals("timed out") ? "1" : "60")
        .refused("extension", "update", "--yes")
        .failsWith(message, "was not updated");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"demo\":','\"other\":',other,holds `demo`",
    "'\"1.0.0\"','\"1.1.0\"',demo,not `demo` 1.1.0",
    "'\"sha256\": \"','\"sha256\": \"0',demo,not a SHA-256"
  })
  void anArchiveMustBeWhatItsCatalogLists(String from, String to, String id, String message) {
    use("team", 1, site.publish(Pack.simple("demo")).replace(from, to));

    box.refused("extension", "add", id).failsWith(message);
  }
}
