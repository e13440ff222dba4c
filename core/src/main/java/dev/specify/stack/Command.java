package dev.specify.stack;

import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.packages.CommandFile;
import dev.specify.packages.Names;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * A command with its layers composed and its paths made right, but not yet written for an agent.
 *
 * @param allNames its main name, then its aliases; {@code name} is one of them
 */
public record Command(
    String name, List<String> allNames, Chain chain, Node frontMatter, String body) {
  private static final List<String> SCRIPT_KEYS = List.of("scripts", "agent_scripts");

  /**
   * @param candidates every layer for the name, those that a higher one replaces included
   */
  static Command compose(
      String name, List<String> allNames, List<Layer> candidates, Relocation paths) {
    Chain chain = Chain.of(candidates);
    IdentityHashMap<Layer, CommandFile> files = new IdentityHashMap<>();
    chain.layers().forEach(layer -> files.put(layer, read(layer, paths)));
    Function<Layer, CommandFile> fileOf = layer -> Objects.requireNonNull(files.get(layer));

    // A layer that only adds text must not cost the command its script, handoffs or description.
    Map<String, Node> merged = new LinkedHashMap<>();
    chain
        .layers()
        .forEach(layer -> fileOf.apply(layer).frontMatter().entries().forEach(merged::putIfAbsent));
    Node frontMatter = Node.mapping(merged).without("strategy");
    String description = Text.oneLine(frontMatter.get("description").textOr(""));
    if (description.isEmpty()) {
      String declared = Text.oneLine(chain.base().resource().description());
      description = declared.isEmpty() ? "The " + Names.stem(name) + " command" : declared;
    }
    String body = chain.compose(layer -> fileOf.apply(layer).body());
    for (Layer replaced : candidates.subList(chain.layers().size(), candidates.size())) {
      // A replacement that says {SCRIPT} and names none means that of the command that it replaces.
      if (body.contains("{SCRIPT}") && !frontMatter.has("scripts")) {
        frontMatter =
            frontMatter.with("scripts", read(replaced, paths).frontMatter().get("scripts"));
      }
    }
    return new Command(name, allNames, chain, frontMatter.with("description", description), body);
  }

  public String description() {
    return frontMatter.get("description").textOr("");
  }

  /** As a source file again, which makes a good start for an override. */
  public String text() {
    return new CommandFile(frontMatter, body).text();
  }

  /** Paths are relative to the layer that holds them, so this comes before composing. */
  private static CommandFile read(Layer layer, Relocation paths) {
    CommandFile file = CommandFile.parse(layer.content());
    Node frontMatter = file.frontMatter();
    for (String key : SCRIPT_KEYS) {
      Node scripts = frontMatter.get(key);
      Map<String, Node> lines =
          new LinkedHashMap<>(
              scripts.text().isPresent() ? Map.of("sh", scripts) : scripts.entries());
      lines.replaceAll((type, line) -> Node.of(paths.inScriptLine(line.textOr(""), layer)));
      frontMatter =
          lines.isEmpty() ? frontMatter.without(key) : frontMatter.with(key, Node.mapping(lines));
    }
    Node tools = frontMatter.get("allowed-tools");
    if (!tools.isNull()) {
      List<String> rules =
          tools.textItems().stream().map(rule -> paths.inText(rule, layer)).toList();
      frontMatter =
          frontMatter.with(
              "allowed-tools",
              tools.isList() ? Node.texts(rules) : Node.of(String.join("", rules)));
    }
    return new CommandFile(frontMatter, paths.inText(file.body(), layer));
  }
}
