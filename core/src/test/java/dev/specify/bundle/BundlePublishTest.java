package dev.specify.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundlePublishTest extends WithBundles {
  private List<String> search(String word) {
    return box.run("bundle", "search", word, "--json").ok().json().findValuesAsText("id");
  }

  @Test
  void validationReportsEveryFaultWithItsLine() {
    Path kit =
        folder(
            """
        schema_version: "1.0"
        bundle: {id: Kit, name: Kit, version: "1.0", description: d, author: a, license: MIT}
        requires: {speckit_version: soon}
        provides:
          presets: [{id: lean, version: 1.0.0}]
          extensions: [{id: bug}, {id: bug, version: 1.0.0}]
          steps: [{id: notify}]
        """);
    JsonNode report = box.run("bundle", "validate", "--path", kit, "--json").exits(1).json();
    assertThat(report.findValuesAsText("line"))
        .containsExactly("2", "2", "2", "3", "5", "5", "6", "6");
    box.refused("bundle", "install", kit).failsWith("bundle.role", "listed twice");
    box.refused("bundle", "validate").failsWith("bundle.yml");
  }

  @Test
  void anUnknownComponentIsAnErrorOnlyIfEveryCatalogCanBeRead() {
    Path kit = folder(manifest("kit", "1.0.0", extensions("nope 1.0.0", "bug 2.0.0")));
    assertThat(box.run("bundle", "validate", "--path", kit, "--offline").ok().err())
        .contains("`nope` could not be checked", "pinned to 2.0.0");
    box.run("bundle", "validate", "--path", kit).failsWith("`nope`", "no catalog");
  }

  @Test
  void aBuiltArchiveIsReproducibleAndInstallsThroughACatalog() {
    Path kit = folder(manifest("kit", "1.0.0", extensions("bug 1.0.0")));
    box.run("bundle", "build", "--path", kit).failsWith("README.md");
    Sandbox.write(kit.resolve("README.md"), "# Kit\n".getBytes(UTF_8));
    String hash =
        box.run("bundle", "build", "--path", kit, "--json").ok().json().get("sha256").asText();
    Stream.of(".git/HEAD", ".env", ".DS_Store", "dist/kit-0.9.0.zip")
        .forEach(it -> Sandbox.write(kit.resolve(it), new byte[1]));
    Sandbox.unchecked(
        () -> Files.createSymbolicLink(kit.resolve("link"), kit.resolve("README.md")));

    JsonNode again =
        box.run("bundle", "build", "--path", kit, "--output", site.folder, "--json").ok().json();

    assertThat(again.get("files")).map(JsonNode::asText).containsExactly("README.md", "bundle.yml");
    assertThat(again.get("sha256").asText()).isEqualTo(hash);
    String entry =
        "\"kit\": {\"version\": \"%s\", \"download_url\": \"kit-1.0.0.zip\", \"sha256\": \"%s\"}";
    list(entry.formatted("1.0.0", "0".repeat(64)));
    box.refused("bundle", "install", "kit").failsWith("checksum");
    list(entry.formatted("1.1.0", hash));
    box.refused("bundle", "install", "kit").failsWith("not what the catalog");
    list(entry.formatted("1.0.0", hash));
    box.run("bundle", "install", "kit").ok();
    assertThat(installed("extension")).containsExactly("bug 1.0.0");
    assertThat(box.run("bundle", "install", kit.resolve("kit-1.0.0.zip")).ok().out())
        .contains("installed already");
  }

  @Test
  void infoShowsComponentsAndOverlaps() {
    list(publish("kit", "1.0.0", extensions("bug 1.0.0")));
    assertThat(box.run("bundle", "info", "kit").ok().out())
        .contains("extension  bug  1.0.0  not installed");
    install("other", extensions("bug 1.0.0"));
    JsonNode info = box.run("bundle", "info", "kit", "--json").ok().json();
    assertThat(info.fieldNames())
        .toIterable()
        .containsExactly(
            "id",
            "name",
            "role",
            "version",
            "description",
            "source",
            "install_policy",
            "verified",
            "trust",
            "author",
            "license",
            "provides",
            "requires",
            "integration",
            "components",
            "overlaps");
    assertThat(info.at("/overlaps/0").asText()).contains("`bug`", "`other`");
    box.refused("bundle", "info", "kitt").failsWith("`kit`");
  }

  @Test
  void catalogsOfAllLevelsCountTogether() {
    init();
    list(publish("kit", "1.0.0", ""), publish("other", "1.0.0", ""));
    String url = site.catalog("Team.json", "bundle", publish("kit", "2.0.0", ""));
    box.run("bundle", "catalog", "add", url, "--policy", "discovery-only").ok();

    assertThat(box.run("bundle", "catalog", "list", "--json").ok().json().findValuesAsText("id"))
        .containsExactly("default", "127-0-0-1-team", "community");
    assertThat(search("tester")).contains("kit", "other");
    box.refused("bundle", "install", "kit").failsWith("discovery-only");
    box.refused("bundle", "catalog", "add", url, "--id", "again").failsWith("already");
    box.refused("bundle", "catalog", "add", url, "--policy", "all").failsWith("not a policy");
    box.refused("bundle", "catalog", "remove", "default").failsWith("built in");
    box.run("bundle", "catalog", "remove", url).ok();
    assertThat(search("kit")).contains("kit");
    box.write(".specify/bundle-catalogs.yml", "catalogs: [{id: x, url: x.json}]");
    box.refused("bundle", "search").failsWith("bundle-catalogs.yml", "install_policy");
  }

  @Test
  void theCommunityCatalogIsSearchable() {
    site.put(
        "bundles.json",
        Sandbox.unchecked(
            () -> Files.readString(Repository.shared("corpus/catalogs/bundles.community.json"))));
    assertThat(search("governance")).contains("sicario-spec", "specassay");
    assertThat(search("security-engineer")).containsExactly("sicario-spec");
  }

  @Test
  void everyShippedBundleIsListedAndInstallsOffline() {
    String[] folders =
        Repository.ROOT
            .resolve("bundles")
            .toFile()
            .list((parent, name) -> new File(parent, name).isDirectory());
    List<String> ids = folders == null ? List.of() : List.of(folders);
    assertThat(search("")).containsExactlyInAnyOrderElementsOf(ids);
    for (String id : ids) {
      Sandbox fresh =
          new Sandbox(
              Sandbox.unchecked(() -> Files.createDirectory(temporary.resolve("for-" + id))));
      fresh
          .run("bundle", "validate", "--strict", "--path", Repository.ROOT.resolve("bundles/" + id))
          .ok();
      fresh.run("bundle", "install", id).ok();
      assertThat(fresh.run("bundle", "list", "--json").ok().json().findValuesAsText("bundle_id"))
          .containsExactly(id);
    }
  }
}
