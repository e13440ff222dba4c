package dev.specify.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The published schemas. They refer only to themselves, so the validator fetches nothing. */
final class Schemas {
  private Schemas() {}

  static List<String> violations(String schema, JsonNode document) {
    String text = read(Repository.ROOT.resolve("docs/schemas/" + schema + ".schema.json"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(text)
        .validate(document)
        .stream()
        .map(Object::toString)
        .toList();
  }

  static List<String> violations(String schema, Path file) {
    return violations(
        schema, schema.equals("catalog") ? Parsers.json(read(file)) : Parsers.yaml(read(file)));
  }

  private static String read(Path file) {
    return Sandbox.unchecked(() -> Files.readString(file));
  }
}
