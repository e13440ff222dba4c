package dev.specify.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the text of addresses is judged here; nothing is fetched. */
class CatalogSourceTest {
  @ParameterizedTest
  @ValueSource(strings = {"localhost", "[::1]", "127.0.0.2", "0.0.0.0", "a.localhost"})
  void onlyACatalogOnThisMachineMayLeadToIt(String host) {
    String download = "https://" + host + "/a.zip";
    assertThatThrownBy(() -> at("https://example.org/c.json").resolve(download))
        .hasMessageContaining("not on the web");
    assertThat(at("https://" + host + "/c.json").resolve("a.zip")).isEqualTo(download);
  }

  private static CatalogSource at(String url) {
    return new CatalogSource("team", url, Path.of(""), 1, true, "", CatalogSource.Scope.PROJECT);
  }
}
