package dev.specify;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.specify");

  private static final String BELOW_OPS =
      "io http packages sync scripts catalog project stack render events specs lint tasks search"
          + " expression workflow bundle";
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("io", ""),
          Map.entry("http", "io"),
          Map.entry("packages", "io"),
          Map.entry("sync", "io"),
          Map.entry("scripts", "io"),
          Map.entry("catalog", "io http packages"),
          Map.entry("project", "io packages"),
          Map.entry("stack", "io packages project"),
          Map.entry("render", "io packages project stack"),
          Map.entry("events", "io packages project stack render"),
          Map.entry("specs", "io"),
          Map.entry("lint", "io packages project stack specs"),
          Map.entry("tasks", "io specs"),
          Map.entry("expression", "io"),
          Map.entry("workflow", "io packages expression"),
          Map.entry("bundle", "io http packages catalog"),
          Map.entry("launch", "io packages project render"),
          Map.entry("run", "io packages expression workflow launch specs scripts"),
          Map.entry("build", "io specs tasks launch"),
          Map.entry("search", "io packages project stack specs"),
          Map.entry("board", "io specs lint"),
          Map.entry("mcp", "io packages project render events"),
          Map.entry("ops", BELOW_OPS),
          Map.entry("authoring", BELOW_OPS + " ops"),
          Map.entry("doctor", BELOW_OPS + " ops"),
          Map.entry("cli", BELOW_OPS + " ops authoring doctor board mcp launch run build"));

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    for (JavaClass type : PRODUCT) {
      String own = layer(type);
      assertThat(MAY_USE).containsKey(own);
      assertThat(type.getDirectDependenciesFromSelf())
          .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("dev.specify"))
          .allMatch(
              use ->
                  List.of((own + " " + MAY_USE.get(own)).split(" "))
                      .contains(layer(use.getTargetClass())));
    }
  }

  @Test
  void parserTypesStayInTheirLayer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..io")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.yaml..", "com.fasterxml..")
        .check(PRODUCT);
  }

  @Test
  void renderingReadsNeitherTheClockNorTheDisk() {
    noClasses()
        .that()
        .resideInAnyPackage("..render", "..stack")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.file\\..*|java\\.time\\..*|.*\\.Timestamps|.*Random")
        .check(PRODUCT);
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().replace("dev.specify.", "");
  }
}
