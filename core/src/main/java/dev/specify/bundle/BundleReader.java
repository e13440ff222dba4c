package dev.specify.bundle;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.Finding;
import dev.specify.packages.Findings;
import dev.specify.packages.Manifest;
import dev.specify.packages.Strategy;
import dev.specify.packages.VersionRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a `bundle.yml`, and collects every fault so that its author sees them at once. */
public final class BundleReader {
  private static final Pattern SEMVER =
      Pattern.compile(
          "v?(0|[1-9]\\d*)(\\.(0|[1-9]\\d*)){2}(-[0-9A-Za-z][0-9A-Za-z.-]*)?(\\+[0-9A-Za-z][0-9A-Za-z.-]*)?");

  /**
   * @param bundle empty if any finding is fatal
   */
  public record Result(Optional<Bundle> bundle, List<Finding> findings) {}

  private final Findings findings;

  private BundleReader(String file) {
    this.findings = new Findings(file);
  }

  public static Result check(Blob manifest) {
    BundleReader reader = new BundleReader(manifest.name());
    try {
      return new Result(reader.bundle(Yaml.parse(manifest)), reader.findings.all());
    } catch (UserError unreadable) {
      return new Result(Optional.empty(), List.of(Finding.of(manifest.name(), unreadable)));
    }
  }

  static Bundle read(Blob manifest, Consumer<String> warnings) {
    Result result = check(manifest);
    Findings.failOn(result.findings());
    result.findings().forEach(finding -> warnings.accept(finding.describe()));
    return result.bundle().orElseThrow();
  }

  private Optional<Bundle> bundle(Node document) {
    Node head = document.get("bundle");
    if (!head.isMapping()) {
      findings.error(
          document,
          "it has no `bundle` mapping",
          "a bundle's manifest has `schema_version`, `bundle`, `requires` and `provides`");
      return Optional.empty();
    }
    if (!List.of("1", "1.0").contains(document.get("schema_version").textOr(""))) {
      findings.error(
          document.get("schema_version"),
          "`schema_version` is not \"1.0\"",
          "write `schema_version: \"1.0\"`");
    }
    String id = id(head, "bundle.");
    String name = text(head, "bundle.", "name");
    String version = version(head, "bundle.");
    String role = text(head, "bundle.", "role");
    String description = text(head, "bundle.", "description");
    Manifest.About about =
        new Manifest.About(
            text(head, "bundle.", "author"),
            text(head, "bundle.", "license"),
            head.get("repository").textOr(""),
            texts(document, "tags"));
    Optional<Bundle.Requirements> requires = requirements(document.get("requires"));
    String agent =
        document.has("integration") ? text(document.get("integration"), "integration.", "id") : "";
    List<Component> components = components(document.get("provides"));
    return requires
        .filter(it -> findings.all().stream().noneMatch(Finding::fatal))
        .map(it -> new Bundle(id, name, version, role, description, about, it, agent, components));
  }

  private Optional<Bundle.Requirements> requirements(Node requires) {
    String text = text(requires, "requires.", "speckit_version");
    Optional<VersionRange> range = VersionRange.parse(text);
    if (range.isEmpty() && !text.isEmpty()) {
      findings.error(
          requires.get("speckit_version"),
          "`" + text + "` is not a range of versions",
          "write one such as \">=1.0\"");
    }
    List<String> tools = texts(requires, "tools");
    List<String> servers = texts(requires, "mcp");
    return range.map(it -> new Bundle.Requirements(it, tools, servers));
  }

  private List<Component> components(Node provides) {
    if (!provides.isNull() && !provides.isMapping()) {
      findings.error(
          provides,
          "`provides` is not a mapping",
          "put lists under `extensions`, `presets`, `steps` or `workflows`");
    }
    provides
        .entries()
        .forEach(
            (key, value) -> {
              if (ComponentKind.ofPlural(key).isEmpty()) {
                findings.warn(
                    value,
                    "`provides." + key + "` is ignored",
                    "use `extensions`, `presets`, `steps` or `workflows`");
              }
            });
    List<Component> components = new ArrayList<>();
    for (ComponentKind kind : ComponentKind.values()) {
      for (Node entry : findings.list(provides, kind.plural(), kind.plural())) {
        Component component = component(kind, entry);
        if (!component.id().isEmpty() && components.stream().anyMatch(component::isSameAs)) {
          findings.error(
              entry, "the " + component.label() + " is listed twice", "keep one of the entries");
        }
        components.add(component);
      }
    }
    return List.copyOf(components);
  }

  private Component component(ComponentKind kind, Node entry) {
    String prefix = "provides." + kind.plural() + "[].";
    id(entry, prefix);
    if (kind != ComponentKind.STEP || entry.has("version")) {
      version(entry, prefix);
    }
    Component component = Component.read(kind, entry);
    boolean preset = kind == ComponentKind.PRESET;
    if (component.priority() == null && (preset || entry.has("priority"))) {
      findings.error(
          entry,
          "the " + component.label() + " needs a `priority` of 1 or more",
          "write `priority: 10`; the smallest number wins");
    }
    if (preset && Strategy.named(component.strategy()).isEmpty()) {
      findings.error(
          entry,
          "the " + component.label() + " needs a `strategy`",
          "use replace, prepend, append or wrap");
    }
    return component;
  }

  private String id(Node parent, String prefix) {
    String id = text(parent, prefix, "id");
    if (!id.isEmpty() && !Component.isId(id)) {
      findings.error(
          parent.get("id"),
          "`" + id + "` cannot be an id",
          "use lower-case letters and digits, with `-`, `_` or `.` between them");
    }
    return id;
  }

  private String version(Node parent, String prefix) {
    String version = text(parent, prefix, "version");
    if (!version.isEmpty() && !SEMVER.matcher(version).matches()) {
      findings.error(
          parent.get("version"),
          "`" + version + "` is not an exact version",
          "write three numbers, as in 1.0.0");
    }
    return version;
  }

  private String text(Node parent, String prefix, String key) {
    return Text.oneLine(findings.require(parent, key, prefix + key));
  }

  private List<String> texts(Node parent, String key) {
    return Node.list(findings.list(parent, key, key)).textItems();
  }
}
