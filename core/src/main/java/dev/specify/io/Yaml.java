package dev.specify.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML 1.1 as plain data: no tag ever constructs an object. */
public final class Yaml {
  private static final int MAX_CHARACTERS = 3_000_000;
  private static final int MAX_DEPTH = 100;

  static final String NO_BREAK_SPACE = "\u00a0";
  static final Resolver RESOLVER = new Resolver();

  private final String file;

  /** What is left of the size that the document may have once its aliases are expanded. */
  private long budget = 2L * MAX_CHARACTERS;

  private Yaml(String file) {
    this.file = file;
  }

  public static Node parse(Blob file) {
    return parse(file.text(), file.name());
  }

  /** Nothing if the syntax is wrong. An alias bomb is still an error. */
  public static Optional<Node> tryParse(String text, String file) {
    try {
      return Optional.of(read(text, file));
    } catch (YAMLException invalid) {
      return Optional.empty();
    }
  }

  /** An empty document is a null node. */
  public static Node parse(String text, String file) {
    try {
      return read(text, file);
    } catch (MarkedYAMLException cause) {
      Mark where = cause.getProblemMark();
      String line = where == null ? "" : "line " + (where.getLine() + 1) + ": ";
      String problem = String.valueOf(cause.getProblem());
      throw invalid(
          text,
          file,
          line + (problem.contains("(TAB)") ? "it is indented with a tab" : problem),
          cause);
    } catch (ReaderException cause) {
      int line = text.substring(0, text.indexOf(cause.getCodePoint()) + 1).split("\n", -1).length;
      throw invalid(
          text,
          file,
          "line "
              + line
              + ": it has a control character, "
              + Character.getName(cause.getCodePoint()),
          cause);
    } catch (YAMLException cause) {
      throw invalid(text, file, String.valueOf(cause.getMessage()), cause);
    }
  }

  private static Node read(String text, String file) {
    // SnakeYAML checks its limit only between values, and takes minutes over one very long value.
    if (text.length() > MAX_CHARACTERS) {
      throw new UserError(
          "cannot read `" + file + "`",
          "it has more than 3 million characters of YAML",
          "move the bulk of it to a file of its own");
    }
    org.yaml.snakeyaml.nodes.Node document = compose(text, false);
    return document == null ? Node.NULL : convert(document, file);
  }

  static org.yaml.snakeyaml.nodes.@Nullable Node compose(String text, boolean withComments) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MAX_CHARACTERS);
    options.setNestingDepthLimit(MAX_DEPTH);
    // Counting aliases would refuse honest files; the budget limits what they expand to.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setProcessComments(withComments);
    return new Composer(new ParserImpl(new StreamReader(text), options), RESOLVER, options)
        .getSingleNode();
  }

  static Node convert(org.yaml.snakeyaml.nodes.Node source, String file) {
    return new Yaml(file).convert(source, 0);
  }

  private Node convert(org.yaml.snakeyaml.nodes.Node source, int depth) {
    int line = source.getStartMark().getLine() + 1;
    budget -= 16 + (source instanceof ScalarNode scalar ? scalar.getValue().length() : 0);
    if (budget < 0 || depth > MAX_DEPTH) {
      throw new UserError(
          "cannot read `" + file + "`",
          "line " + line + ": it has too many values, counting what any aliases expand to",
          "keep it under 350,000 values, and do not nest aliases");
    }
    if (source instanceof ScalarNode scalar) {
      Node.Kind kind = kindOf(scalar.getTag());
      return Node.scalar(kind, kind == Node.Kind.NULL ? "" : scalar.getValue(), line);
    }
    if (source instanceof SequenceNode sequence) {
      List<Node> items = new ArrayList<>();
      sequence.getValue().forEach(item -> items.add(convert(item, depth + 1)));
      return Node.list(items, line);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    for (NodeTuple entry : ((MappingNode) source).getValue()) {
      Node key = convert(entry.getKeyNode(), depth + 1);
      // To YAML that is a letter, and the key would end up under the wrong parent without a word.
      if (entry.getKeyNode() instanceof ScalarNode name
          && name.isPlain()
          && name.getValue().startsWith(NO_BREAK_SPACE)) {
        throw new YAMLException("line " + key.line() + ": it is indented with no-break spaces");
      }
      Node value = convert(entry.getValueNode(), depth + 1);
      if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
        value.oneOrMany().forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
      } else {
        entries.put(key.text().orElseGet(key::toString), value);
      }
    }
    return Node.mapping(entries, line);
  }

  private static Node.Kind kindOf(Tag tag) {
    if (tag.equals(Tag.NULL)) {
      return Node.Kind.NULL;
    }
    if (tag.equals(Tag.BOOL)) {
      return Node.Kind.BOOLEAN;
    }
    return tag.equals(Tag.INT) || tag.equals(Tag.FLOAT) ? Node.Kind.NUMBER : Node.Kind.STRING;
  }

  private static UserError invalid(String text, String file, String reason, Throwable cause) {
    String hint = "fix the YAML: indent with spaces, and quote a value that holds `: ` or `#`";
    if (text.stripLeading().startsWith("```")) {
      hint = "take out the Markdown fence (```) around it";
    } else if (text.contains(NO_BREAK_SPACE)) {
      hint = "it has no-break spaces, as text from a web page does; replace them with plain ones";
    }
    return new UserError("`" + file + "` is not valid YAML", reason, hint, cause);
  }
}
