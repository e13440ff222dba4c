package dev.specify.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import dev.specify.testing.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A folder that is no project yet, and a server with a catalog of each kind that the user has set
 * up.
 */
abstract class WithBundles {
  static final String RECORDS = ".specify/bundle-records.json";

  @TempDir Path temporary;
  Sandbox box;
  Site site;

  @BeforeEach
  void start() {
    box = new Sandbox(temporary);
    site = new Site(box);
    box.variable("SPECKIT_CATALOG_URL", site.catalog("extensions.json", "extension"))
        .variable("SPECKIT_PRESET_CATALOG_URL", site.catalog("presets.json", "preset"))
        .variable("SPECKIT_WORKFLOW_CATALOG_URL", site.catalog("workflows.json", "workflow"))
        .variable("SPECKIT_STEP_CATALOG_URL", site.catalog("steps.json", "step"));
    Sandbox.write(
        box.home.resolve(".specify/bundle-catalogs.yml"),
        "catalogs: [{id: community, url: '%s', priority: 20, install_policy: install-allowed}]"
            .formatted(site.catalog("bundles.json", "bundle"))
            .getBytes(UTF_8));
  }

  @AfterEach
  void stop() {
    site.close();
  }

  void init() {
    box.run("init", "--here", "--no-git", "--ai", "claude").ok();
  }

  void offer(Pack... packs) {
    for (String kind : List.of("extension", "preset")) {
      site.catalog(
          kind + "s.json",
          kind,
          Stream.of(packs)
              .filter(it -> it.kind().equals(kind))
              .map(site::publish)
              .toArray(String[]::new));
    }
  }

  static String manifest(String id, String version, String provides) {
    return """
        schema_version: "1.0"
        bundle: {id: %s, name: Kit, version: %s, role: tester, description: A kit, author: Us, license: MIT}
        requires: {speckit_version: ">=1.0"}
        provides: {%s}
        """
        .formatted(id, version, provides);
  }

  /** The part of `provides` for extensions, each given as `id version`. */
  static String extensions(String... pins) {
    return "extensions: "
        + Stream.of(pins).map(it -> "{id: " + it.replace(" ", ", version: ") + "}").toList();
  }

  Path folder(String manifest) {
    Path folder = box.base.resolve("kit");
    Sandbox.write(folder.resolve("bundle.yml"), manifest.getBytes(UTF_8));
    return folder;
  }

  Run install(String id, String provides) {
    return box.run("bundle", "install", folder(manifest(id, "1.0.0", provides))).ok();
  }

  /** Puts a manifest on the site, and returns its entry for a catalog. */
  String publish(String id, String version, String provides) {
    site.put(id + ".yml", manifest(id, version, provides));
    return "\"%s\": {\"version\": \"%s\", \"role\": \"tester\", \"download_url\": \"%s.yml\"}"
        .formatted(id, version, id);
  }

  void list(String... entries) {
    site.catalog("bundles.json", "bundle", entries);
  }

  /** Each as `id version`. */
  List<String> installed(String kind) {
    String registry = ".specify/" + kind + "s/.registry";
    List<String> found = new ArrayList<>();
    if (box.has(registry)) {
      Parsers.json(box.read(registry))
          .get(kind + "s")
          .properties()
          .forEach(it -> found.add(it.getKey() + " " + it.getValue().get("version").asText()));
    }
    return found;
  }
}
