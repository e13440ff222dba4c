package dev.specify.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionTest {
  private static Version version(String text) {
    return Version.parse(text).orElseThrow();
  }

  @Test
  void versionsAreOrderedAsPep440Says() {
    List<Version> ascending =
        Stream.of(
                "0.9",
                "1.0.dev1",
                "1.0a1.dev1",
                "1.0a1",
                "1.0.0-beta.2",
                "1.0b10",
                "1.0rc1",
                "1.0",
                "1.0+abc",
                "1.0+2",
                "1.0+10",
                "1.0.post1.dev1",
                "1.0-1",
                "1.2",
                "v1.10",
                "1!0.1")
            .map(VersionTest::version)
            .toList();

    for (int i = 1; i < ascending.size(); i++) {
      assertThat(ascending.get(i - 1)).isLessThan(ascending.get(i));
    }
    assertThat(version("1.0.0")).isEqualTo(version("V1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ">=0.1.0|1.0.1|true",
        ">=0.8.10.dev0|0.8.10a1|true",
        ">= 0.3, <1|1.0.1|false",
        "<2|2.0rc1|false",
        ">1|1.post1|false",
        "~=1.4|1.9|true",
        "~=1.4|2.0|false",
        "~=1.4.2|1.5|false",
        "==1.*|1.0.1|true",
        "!=1.0.*|1.0.1|false",
        "==1.0|1.0.0+x|true",
        "===1.0|1.0.0|false",
        "<=1.0.1|1.0.1|true"
      })
  void rangesAllowWhatPep440Says(String range, String version, boolean allowed) {
    assertThat(VersionRange.parse(range).orElseThrow().allows(version(version))).isEqualTo(allowed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "^1.0", "~1.0", "~=1", ">=1 || <0", ">=1.*", "", ">="})
  void otherEcosystemsRangesAreInvalid(String range) {
    assertThat(VersionRange.parse(range)).isEmpty();
  }

  @Test
  void theProgramReportsTheVersionOfItsBuild() throws IOException {
    assertThat(Files.readString(Repository.ROOT.resolve("pom.xml")))
        .contains("\n  <version>" + Version.CURRENT + "</version>");
  }
}
