package dev.specify.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.packages.PackageKind;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
  /** Spec Kit refuses these for their front matter or its own version, which no schema sees. */
  private static final Set<String> SOUND_MANIFESTS =
      Set.of("extensions/gitlab", "presets/ears-tdd");

  /** Its commands do not repeat its id, and a schema cannot compare one key with another. */
  private static final String FOREIGN_NAMESPACE = "extensions/python";

  @TestFactory
  Stream<DynamicTest> aPublishedManifestIsValidJustIfSpecKitAcceptsIt() throws IOException {
    Path corpus = Repository.shared("corpus");
    return Parsers.json(Files.readString(corpus.resolve("expected.json"))).properties().stream()
        .filter(
            it ->
                it.getKey().matches("(extensions|presets)/.*")
                    && !it.getKey().equals(FOREIGN_NAMESPACE))
        .map(
            it ->
                DynamicTest.dynamicTest(
                    it.getKey(),
                    () -> {
                      String kind = it.getKey().replaceAll("s/.*", "");
                      List<String> violations =
                          Schemas.violations(
                              kind, corpus.resolve(it.getKey()).resolve(kind + ".yml"));
                      boolean sound =
                          it.getValue().get("verdict").asText().equals("accepted")
                              || SOUND_MANIFESTS.contains(it.getKey());
                      assertThat(violations.isEmpty())
                          .as("%s: %s", it.getKey(), violations)
                          .isEqualTo(sound);
                    }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"extensions", "extensions.community", "presets", "presets.community"})
  void specKitsCatalogsAreValid(String name) {
    assertThat(
            Schemas.violations("catalog", Repository.shared("corpus/catalogs/" + name + ".json")))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(PackageKind.class)
  void whatIsBundledIsValid(PackageKind kind) {
    assertThat(Repository.ROOT.resolve(kind.plural()).toFile().listFiles())
        .isNotEmpty()
        .allSatisfy(
            it ->
                assertThat(
                        Schemas.violations(kind.word(), it.toPath().resolve(kind.manifestName())))
                    .isEmpty());
    assertThat(
            Schemas.violations(
                "catalog", Repository.ROOT.resolve("catalog/" + kind.plural() + ".json")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      extension | "1.0"           | 1.0             | /schema_version
      extension | id: demo        | id: plan        | /extension/id
      extension | "1.0.0"         | soon            | /extension/version
      extension | >=0.1.0         | ^1.0            | /requires/speckit_version
      extension | commands/run.md | ../run.md       | /provides/commands/0/file
      extension | priority: 5     | priority: 0     | /hooks/after_plan
      preset    | type: script    | type: agent     | /provides/templates/0/type
      preset    | strategy: wrap  | strategy: append | /provides/templates/0/strategy
      """)
  void aBrokenManifestIsNot(String kind, String sound, String broken, String place) {
    Pack pack =
        kind.equals("preset")
            ? Pack.preset("demo").layer("script", "setup-plan", "wrap", "")
            : Pack.simple("demo").hook("after_plan", "priority: 5");
    assertThat(Schemas.violations(kind, Parsers.yaml(pack.manifest()))).isEmpty();
    assertThat(Schemas.violations(kind, Parsers.yaml(pack.manifest().replace(sound, broken))))
        .anyMatch(it -> it.startsWith(place));
  }

  @Test
  void aBrokenCatalogIsNot() {
    JsonNode catalog =
        Parsers.yaml(
            "{schema_version: '1.0', presets: {a: {name: A, version: '1', sha256: abc, download_url: 'http://example.org/a.zip'}}}");
    assertThat(Schemas.violations("catalog", catalog))
        .map(it -> it.split(":")[0])
        .containsExactlyInAnyOrder("/presets/a/sha256", "/presets/a/download_url");
  }
}
