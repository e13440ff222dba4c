package dev.specify.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Blob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsTest extends WithServers {
  private static final String FILE = "https://example.test/a";
  private static final String LINK = "/me/kit/releases/download/v1/kit.zip";

  private Path auth(String... entries) throws IOException {
    Path file = Files.createDirectories(home.resolve(".specify")).resolve("auth.json");
    Files.writeString(
        file, ("{'providers':[" + String.join(",", entries) + "]}").replace('\'', '"'));
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
  }

  private static String github(String host, String token) {
    return "{'hosts':['" + host + "'],'provider':'github','auth':'bearer','token':'" + token + "'}";
  }

  private static String azure(String rest) {
    return "{'hosts':['example.test'],'provider':'azure-devops'," + rest + "}";
  }

  private static MockResponse release(String assetUrl) {
    return ok(
        ("{'assets':[{'name':'other.zip'},{'name':'kit.zip','url':'" + assetUrl + "'}]}")
            .replace('\'', '"'));
  }

  @Test
  void triesMatchingEntriesInOrderAndThenNone() throws Exception {
    variables.put("PAT", "two\n");
    auth(
        github("*.example.test", "not for the bare domain"),
        github("EXAMPLE.test", "one"),
        azure("'auth':'bearer','token_env':'hunter2'"),
        azure("'auth':'basic-pat','token_env':'PAT'"));
    answer(remote, status(401), status(403), ok("public"));

    assertThat(get(FILE)).isEqualTo("public");
    assertThat(sent(remote, "Authorization")).containsExactly("Bearer one", "Basic OnR3bw==", "-");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("entry 3", "not set")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://cdn.example.test/c", "https://git.example.test:8443/c"})
  void dropsTheTokenForGoodWhenARedirectLeaves(String elsewhere) throws Exception {
    auth(github("*.example.test", "one"));
    answer(
        remote,
        redirect("/b"),
        redirect(elsewhere),
        redirect("https://git.example.test/d"),
        ok("done"));

    assertThat(get("https://git.example.test/a")).isEqualTo("done");
    assertThat(sent(remote, "Authorization")).containsExactly("Bearer one", "Bearer one", "-", "-");
  }

  @Test
  void aTokenWithALineBreakIsNeitherSentNorShown() throws Exception {
    auth(github("example.test", "hunter2\\nhunter2"));
    answer(remote, status(401));

    assertThat(failure(FILE)).contains("auth.json").doesNotContain("hunter2");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("line break")
        .doesNotContain("hunter2");
    assertThat(sent(remote, "Authorization")).containsExactly("-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'token': hunter2} | not JSON at line 1",
        "{'hosts':[],'token':'hunter2'} | `hosts`",
        "{'hosts':['*hunter2']} | `hosts`",
        "{'hosts':['a'],'provider':'github','auth':'hunter2'} | `provider` and `auth`",
        "{'hosts':['a'],'provider':'github','auth':'bearer'} | `token_env`",
        "{'hosts':['a'],'provider':'azure-devops','auth':'azure-ad'} | `tenant_id`"
      })
  void aDamagedFileIsNamedButNotQuoted(String entry, String why) throws Exception {
    Path file = auth(entry);
    assertThat(failure(url("/a"))).contains(file.toString(), why).doesNotContain("hunter2");
    assertThat(local.getRequestCount()).isZero();
  }

  @Test
  void warnsOnceOfAFileThatOthersCanRead() throws Exception {
    Files.setPosixFilePermissions(auth(), PosixFilePermissions.fromString("rw-r-----"));
    answer(local, ok("1"), ok("2"));
    Downloader downloader = downloader();
    downloader.get(fetch(url("/a"), ""));
    downloader.get(fetch(url("/b"), ""));

    assertThat(warnings).singleElement().asString().contains("auth.json", "chmod 600");
  }

  @Test
  void asksTheAzureCli() throws Exception {
    auth(azure("'auth':'azure-cli'"));
    variables.put("PATH", home.toString());
    Path az =
        Files.writeString(
            home.resolve("az"), "#!/bin/sh\necho \"{\\\"accessToken\\\":\\\"$2\\\"}\"\n");
    Files.setPosixFilePermissions(az, PosixFilePermissions.fromString("rwx------"));
    answer(remote, ok("private"), ok("public"));

    get(FILE);
    Files.writeString(az, "#!/bin/sh\nexit 1\n");
    get(FILE);

    assertThat(sent(remote, "Authorization")).containsExactly("Bearer get-access-token", "-");
    assertThat(warnings).singleElement().asString().contains("az login");
  }

  @Test
  void tradesAClientSecretForATokenOnce() throws Exception {
    auth(azure("'auth':'azure-ad','tenant_id':'t','client_id':'c','client_secret_env':'SECRET'"));
    variables.put("SECRET", "s&1");
    answer(remote, ok("{\"access_token\":\"short\"}"), ok("1"), ok("2"));
    Downloader downloader = downloader();
    downloader.get(fetch(FILE, ""));
    downloader.get(fetch(FILE, ""));

    RecordedRequest login = remote.takeRequest();
    assertThat(proxy.requests.get(0)).startsWith("CONNECT login.microsoftonline.com:443");
    assertThat(login.getTarget()).isEqualTo("/t/oauth2/v2.0/token");
    assertThat(login.getBody().utf8()).contains("client_id=c&client_secret=s%261");
    assertThat(sent(remote, "Authorization")).containsExactly("Bearer short", "Bearer short");
  }

  @ParameterizedTest
  @CsvSource({
    "github.com, api.github.com, download/v1, /repos/me/kit/releases/tags/v1",
    "github.com, api.github.com, latest/download, /repos/me/kit/releases/latest",
    "example.test, example.test, download/kit/v1, /api/v3/repos/me/kit/releases/tags/kit%2Fv1"
  })
  void getsAPrivateAssetThroughTheApi(String host, String api, String which, String lookup)
      throws Exception {
    auth(github(api, "one"));
    answer(
        remote,
        release("https://" + api + "/assets/7"),
        redirect("https://cdn.example.test/7"),
        ok("zip"));
    String link = "https://" + host + "/me/kit/releases/" + which + "/kit.zip";

    Blob body = downloader().get(fetch(link, "")).body();

    assertThat(body.text()).isEqualTo("zip");
    assertThat(body.name()).isEqualTo(link);
    assertThat(proxy.requests.get(0)).startsWith("CONNECT " + api + ":443");
    assertThat(remote.takeRequest().getTarget()).isEqualTo(lookup);
    RecordedRequest asset = remote.takeRequest();
    assertThat(asset.getTarget()).isEqualTo("/assets/7");
    assertThat(asset.getHeaders().get("Accept")).isEqualTo("application/octet-stream");
    assertThat(asset.getHeaders().get("Authorization")).isEqualTo("Bearer one");
    assertThat(sent(remote, "Authorization")).containsExactly("-");
  }

  @Test
  void fallsBackToTheLinkWhenTheApiDoesNotHelp() throws Exception {
    auth(github("example.test", "one"));
    for (MockResponse lookup :
        List.of(status(404), ok("<html>"), release("https://cdn.example.test/7"))) {
      answer(remote, lookup, ok("public"));
      assertThat(get("https://example.test" + LINK)).isEqualTo("public");
      remote.takeRequest();
      assertThat(remote.takeRequest().getTarget()).isEqualTo(LINK);
    }
  }

  @Test
  void theApiHostMustBeListedToGetTheToken() throws Exception {
    auth(github("github.com", "one"));
    answer(remote, status(404));

    assertThat(failure("https://github.com" + LINK)).contains("add a token for api.github.com");
    assertThat(proxy.requests).singleElement().asString().startsWith("CONNECT github.com:443");
  }
}
