package dev.specify.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Yaml;
import dev.specify.packages.PackageKind;
import dev.specify.testing.Generated;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundledCatalogTest {

  @ParameterizedTest
  @EnumSource(PackageKind.class)
  void theCatalogListsExactlyTheBundledPackages(PackageKind kind) {
    List<String> warnings = new ArrayList<>();
    check(kind.plural(), CatalogWriter.ofBundled(kind, warnings::add));
    assertThat(warnings).isEmpty();
  }

  /** Reading each one validates it, which installing a bundled workflow does not do. */
  @Test
  void theCatalogListsExactlyTheBundledWorkflows() {
    Node entries = Node.mapping();
    for (String id : Bundled.folder("workflows").names()) {
      Blob file = Bundled.require("workflows/" + id + "/workflow.yml");
      Workflow workflow = WorkflowReader.read(Yaml.parse(file), file.name());
      assertThat(workflow.customTypes()).isEmpty();
      entries =
          entries.with(
              workflow.id(),
              Node.mapping()
                  .with("id", workflow.id())
                  .with("name", workflow.name())
                  .with("version", workflow.version())
                  .with("description", workflow.description())
                  .with("author", workflow.author())
                  .with("bundled", true));
    }
    check(
        "workflows",
        Json.write(Node.mapping().with("schema_version", "1.0").with("workflows", entries)));
  }

  private static void check(String plural, String wanted) {
    Generated.check("catalog/" + plural + ".json", wanted, BundledCatalogTest.class);
    assertThat(Parsers.json(wanted).get(plural).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(Repository.ROOT.resolve(plural).toFile().list());
  }
}
