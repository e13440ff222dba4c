package dev.specify.io;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.serializer.Serializer;

/** Writes block-style YAML in which every string reads back as the same string. */
public final class YamlWriter {
  private YamlWriter() {}

  public static String write(Node value) {
    return emit(build(value, null));
  }

  /** Writes a new value for a file that people edit, keeping the comments on what remains. */
  public static String rewrite(String oldText, Node value) {
    try {
      String text = emit(build(value, Yaml.compose(oldText, true)));
      if (Yaml.parse(text, "").equals(value)) {
        return text;
      }
    } catch (YAMLException | UserError unplaceableComment) {
      // SnakeYAML cannot carry a comment in every position; the data matters more.
    }
    return write(value);
  }

  private static String emit(org.yaml.snakeyaml.nodes.Node document) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setProcessComments(true);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    StringWriter out = new StringWriter();
    Serializer serializer = new Serializer(new Emitter(out, options), Yaml.RESOLVER, options, null);
    try {
      serializer.open();
      serializer.serialize(document);
      serializer.close();
    } catch (IOException cause) {
      throw new UncheckedIOException("a StringWriter does not fail", cause);
    }
    return out.toString();
  }

  private static org.yaml.snakeyaml.nodes.Node build(
      Node value, org.yaml.snakeyaml.nodes.@Nullable Node old) {
    org.yaml.snakeyaml.nodes.Node built =
        switch (value.kind()) {
          case MAPPING ->
              mapping(value, old instanceof MappingNode map ? map.getValue() : List.of());
          case LIST -> list(value, old instanceof SequenceNode list ? list.getValue() : List.of());
          default -> scalar(value);
        };
    if (old != null) {
      built.setBlockComments(old.getBlockComments());
      built.setInLineComments(old.getInLineComments());
      built.setEndComments(old.getEndComments());
    }
    return built;
  }

  private static MappingNode mapping(Node value, List<NodeTuple> old) {
    Map<String, NodeTuple> oldByKey = new HashMap<>();
    old.forEach(entry -> oldByKey.put(Yaml.convert(entry.getKeyNode(), "").textOr(""), entry));
    List<NodeTuple> entries = new ArrayList<>();
    for (Map.Entry<String, Node> entry : value.entries().entrySet()) {
      NodeTuple before = oldByKey.get(entry.getKey());
      entries.add(
          new NodeTuple(
              build(Node.of(entry.getKey()), before == null ? null : before.getKeyNode()),
              build(entry.getValue(), before == null ? null : before.getValueNode())));
    }
    return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
  }

  private static SequenceNode list(Node value, List<org.yaml.snakeyaml.nodes.Node> old) {
    Map<List<Node>, org.yaml.snakeyaml.nodes.Node> oldItems = new HashMap<>();
    old.forEach(item -> oldItems.put(Yaml.convert(item, "").identity(), item));
    List<org.yaml.snakeyaml.nodes.Node> items = new ArrayList<>();
    for (Node item : value.items()) {
      items.add(build(item, oldItems.isEmpty() ? null : oldItems.remove(item.identity())));
    }
    return new SequenceNode(Tag.SEQ, items, FlowStyle.BLOCK);
  }

  private static ScalarNode scalar(Node value) {
    String text = value.textOr("null");
    if (value.kind() != Node.Kind.STRING) {
      Tag tag = Yaml.RESOLVER.resolve(NodeId.scalar, text, true);
      return new ScalarNode(tag, text, null, null, ScalarStyle.PLAIN);
    }
    ScalarStyle style = text.indexOf('\n') >= 0 ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
    return new ScalarNode(
        Tag.STR, text, null, null, needsEscapes(text) ? ScalarStyle.DOUBLE_QUOTED : style);
  }

  /** Where parsers disagree: the line breaks of YAML 1.1 alone, and the numbers of 1.2 alone. */
  private static boolean needsEscapes(String text) {
    for (char lineBreak : new char[] {'\r', '\u0085', '\u2028', '\u2029', '\uFEFF'}) {
      if (text.indexOf(lineBreak) >= 0) {
        return true;
      }
    }
    return text.equals("=") || text.startsWith("0o") || text.startsWith(Yaml.NO_BREAK_SPACE);
  }
}
