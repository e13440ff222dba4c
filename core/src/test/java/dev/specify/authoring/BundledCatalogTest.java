package dev.specify.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.packages.PackageKind;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundledCatalogTest {
  private static final String REGENERATE = "specify.regenerate";

  @ParameterizedTest
  @EnumSource(PackageKind.class)
  void theCatalogListsExactlyTheBundledPackages(PackageKind kind) throws IOException {
    Path file = Repository.ROOT.resolve("catalog").resolve(CatalogWriter.fileName(kind));
    List<String> warnings = new ArrayList<>();
    String wanted = CatalogWriter.ofBundled(kind, warnings::add);
    if (Boolean.getBoolean(REGENERATE)) {
      Sandbox.write(file, wanted.getBytes(UTF_8));
    }

    assertThat(warnings).isEmpty();
    assertThat(file)
        .as("regenerate it with `mvn test -Dtest=BundledCatalogTest -D%s`", REGENERATE)
        .content(UTF_8)
        .isEqualTo(wanted);
    assertThat(Parsers.json(wanted).get(kind.plural()).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(Repository.ROOT.resolve(kind.plural()).toFile().list());
  }
}
