package dev.specify.lint;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.packages.Version;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Findings for other programs. They are written one by one: a tree of them all may not fit. */
public final class LintFormat {
  private LintFormat() {}

  public static long count(List<Diagnostic> findings, Severity severity) {
    return findings.stream().filter(it -> it.severity() == severity).count();
  }

  public static void json(List<Diagnostic> findings, int features, Consumer<String> out) {
    out.accept(
        "{\"features\": "
            + features
            + ", \"errors\": "
            + count(findings, Severity.ERROR)
            + ", \"warnings\": "
            + count(findings, Severity.WARNING)
            + ", \"findings\": ");
    list(
        findings,
        it ->
            Node.mapping()
                .with("rule", it.rule())
                .with("severity", it.severity().word())
                .with("path", it.path())
                .with("line", it.line())
                .with("message", it.message())
                .with("remedy", it.remedy()),
        out);
    out.accept("}\n");
  }

  /** SARIF 2.1.0. */
  public static void sarif(List<Diagnostic> findings, Consumer<String> out) {
    Node rules =
        Node.list(
            Stream.of(Rule.values())
                .map(
                    it ->
                        Node.mapping()
                            .with("id", it.id)
                            .with("shortDescription", text(it.description)))
                .toList());
    Node driver =
        Node.mapping()
            .with("name", "specify")
            .with("version", Version.CURRENT)
            .with("rules", rules);
    out.accept(
        "{\"version\": \"2.1.0\", \"$schema\": \"https://json.schemastore.org/sarif-2.1.0.json\", \"runs\": [{\"tool\": "
            + Json.writeLine(Node.mapping().with("driver", driver))
            + ", \"results\": ");
    list(findings, LintFormat::result, out);
    out.accept("}]}\n");
  }

  /** The workflow command that makes GitHub Actions annotate the line. */
  public static String github(Diagnostic it) {
    return "::"
        + it.severity().word()
        + " file="
        + escape(it.path()).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + it.line()
        + ",title="
        + it.rule()
        + "::"
        + escape(it.message() + "; " + it.remedy());
  }

  private static Node result(Diagnostic it) {
    Node location =
        Node.mapping()
            .with("artifactLocation", Node.mapping().with("uri", uri(it.path())))
            .with("region", Node.mapping().with("startLine", it.line()));
    return Node.mapping()
        .with("ruleId", it.rule())
        .with("level", it.severity().word())
        .with("message", text(it.message() + "; " + it.remedy()))
        .with("locations", Node.list(List.of(Node.mapping().with("physicalLocation", location))));
  }

  private static String uri(String path) {
    String encoded =
        URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
    return new File(path).isAbsolute() ? new File(path).toURI().toASCIIString() : encoded;
  }

  private static void list(
      List<Diagnostic> findings, Function<Diagnostic, Node> form, Consumer<String> out) {
    for (int i = 0; i < findings.size(); i++) {
      out.accept((i == 0 ? "[\n  " : ",\n  ") + Json.writeLine(form.apply(findings.get(i))));
    }
    out.accept(findings.isEmpty() ? "[]" : "\n]");
  }

  private static Node text(String text) {
    return Node.mapping().with("text", text);
  }

  private static String escape(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
