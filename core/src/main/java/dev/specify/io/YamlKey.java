package dev.specify.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A key as it stands in a YAML file. A {@link Node} knows neither the lines of its keys nor the
 * ones that were written twice.
 *
 * @param parents the keys above it; lists in between are passed over
 * @param repeated whether its mapping has had the same key before
 */
public record YamlKey(List<String> parents, String name, int line, boolean repeated, Node value) {
  /** In the order of the file. */
  public static List<YamlKey> allIn(Blob file) {
    List<YamlKey> keys = new ArrayList<>();
    // Parsing comes first, because it refuses the aliases that would make the walk endless.
    if (!Yaml.parse(file).isNull()) {
      collect(Objects.requireNonNull(Yaml.compose(file.text(), false)), List.of(), keys);
    }
    return keys;
  }

  private static void collect(
      org.yaml.snakeyaml.nodes.Node node, List<String> parents, List<YamlKey> keys) {
    if (node instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> collect(item, parents, keys));
    } else if (node instanceof MappingNode mapping) {
      Set<String> seen = new HashSet<>();
      for (NodeTuple entry : mapping.getValue()) {
        if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
          collect(entry.getValueNode(), parents, keys);
        } else if (entry.getKeyNode() instanceof ScalarNode key) {
          String name = key.getValue();
          int line = key.getStartMark().getLine() + 1;
          keys.add(
              new YamlKey(
                  parents, name, line, !seen.add(name), Yaml.convert(entry.getValueNode(), "")));
          collect(
              entry.getValueNode(),
              Stream.concat(parents.stream(), Stream.of(name)).toList(),
              keys);
        }
      }
    }
  }
}
