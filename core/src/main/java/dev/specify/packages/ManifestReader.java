package dev.specify.packages;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.Text;
import dev.specify.io.Yaml;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what both kinds of manifest have in common, and hands the rest to their own readers. */
public final class ManifestReader {
  private ManifestReader() {}

  public static Manifest read(PackageKind kind, Blob file) {
    return read(kind, file, Findings::warningsOrFail);
  }

  /** For checking only: the warnings include the errors, and a faulty value has a stand-in. */
  public static Manifest readDespiteErrors(PackageKind kind, Blob file) {
    return read(kind, file, Findings::all);
  }

  private static Manifest read(PackageKind kind, Blob file, Findings.Verdict verdict) {
    Node root = Yaml.parse(file);
    Findings findings = new Findings(file.name());
    Node about = root.get(kind.word());
    if (!about.isMapping()) {
      findings.error(
          root,
          "there is no `" + kind.word() + ":` section",
          "add one with `id`, `name`, `version` and `description`");
      verdict.of(findings);
    }
    checkSchema(root, findings);
    String id = readId(kind, about, findings);
    String name = findings.require(about, "name", kind.word() + ".name");
    Optional<Version> version = readVersion(kind, about, findings);
    String description = findings.require(about, "description", kind.word() + ".description");
    Optional<VersionRange> requires = readRange(root.get("requires"), findings);
    Provides provides =
        kind == PackageKind.EXTENSION
            ? new ExtensionReader(id, findings).read(root)
            : new PresetReader(findings).read(root);
    List<Finding> warnings = verdict.of(findings);
    return new Manifest(
        kind,
        id,
        Text.oneLine(name),
        version.orElseGet(Version::current),
        Text.oneLine(description),
        new Manifest.About(
            about.get("author").textOr(""),
            about.get("license").textOr(""),
            about.get("repository").textOr(""),
            root.get("tags").textItems()),
        requires.orElseGet(VersionRange::any),
        provides.resources(),
        provides.formerNames(),
        provides.hooks(),
        provides.events(),
        readPermissions(root, about),
        provides.configFiles(),
        provides.configDefaults(),
        root.get("regenerates").textItems(),
        warnings);
  }

  /** The part of a manifest that differs by kind. */
  record Provides(
      List<Resource> resources,
      Map<String, String> formerNames,
      List<Hook> hooks,
      List<EventHandler> events,
      List<Manifest.ConfigFile> configFiles,
      Node configDefaults) {}

  /** The usable aliases of a command entry. */
  static List<String> readAliases(Node entry, Findings findings) {
    List<String> aliases = new ArrayList<>();
    for (Node item : entry.get("aliases").oneOrMany()) {
      String alias = item.textOr("").strip();
      if (Names.isAlias(alias)) {
        aliases.add(alias);
      } else {
        findings.add(
            !SafePath.isSafe(alias),
            item,
            "the alias `" + alias + "` cannot be a command's name",
            "use letters, digits, dots and hyphens");
      }
    }
    return List.copyOf(aliases);
  }

  private static void checkSchema(Node root, Findings findings) {
    Node schema = root.get("schema_version");
    String remedy = "write `schema_version: \"1.0\"`";
    if (!List.of("1.0", "1").contains(schema.textOr(""))) {
      String found = schema.isNull() ? "missing" : schema + ", and only 1.0 is known";
      findings.error(schema, "`schema_version` is " + found, remedy);
    } else if (schema.kind() != Node.Kind.STRING) {
      findings.warn(schema, "`schema_version` has no quotes; read as \"1.0\"", remedy);
    }
  }

  private static String readId(PackageKind kind, Node about, Findings findings) {
    String id = findings.require(about, "id", kind.word() + ".id");
    if (!id.isEmpty() && !Names.isSlug(id)) {
      findings.error(
          about.get("id"),
          "the id `" + id + "` is not a slug",
          "use lower-case letters, digits and hyphens, as in `team-docs`");
    } else if (kind == PackageKind.EXTENSION && Names.CORE_COMMANDS.contains(id)) {
      findings.error(
          about.get("id"),
          "the id `" + id + "` is the name of a core command",
          "choose another id");
    }
    return id;
  }

  private static Optional<Version> readVersion(PackageKind kind, Node about, Findings findings) {
    String text = findings.require(about, "version", kind.word() + ".version");
    Node node = about.get("version");
    Optional<Version> version = Version.parse(text);
    if (version.isEmpty() && !text.isEmpty()) {
      findings.error(node, "`" + text + "` is not a version", "write one like \"1.2.0\"");
    } else if (node.kind() == Node.Kind.NUMBER) {
      findings.warn(node, "the version has no quotes; read as \"" + text + "\"", "add quotes");
    }
    return version;
  }

  private static Optional<VersionRange> readRange(Node requires, Findings findings) {
    String text = findings.require(requires, "speckit_version", "requires.speckit_version");
    Optional<VersionRange> range = VersionRange.parse(text);
    if (range.isEmpty() && !text.isEmpty()) {
      findings.error(
          requires.get("speckit_version"),
          "`" + text + "` is not a version range",
          "write one like \">=0.3.0\" or \">=0.3,<2\"");
    }
    return range;
  }

  /** No place for them is settled, so every likely one counts, as a list or as a mapping. */
  private static List<String> readPermissions(Node root, Node about) {
    Set<String> permissions = new LinkedHashSet<>();
    for (Node parent : List.of(root, about, root.get("requires"))) {
      for (Node item : parent.get("permissions").oneOrMany()) {
        item.text().ifPresent(permissions::add);
        item.entries()
            .forEach(
                (what, how) ->
                    how.oneOrMany()
                        .forEach(
                            it -> permissions.add(what + ":" + it.text().orElseGet(it::toString))));
      }
    }
    return List.copyOf(permissions);
  }
}
