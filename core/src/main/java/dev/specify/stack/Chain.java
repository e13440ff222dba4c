package dev.specify.stack;

import dev.specify.io.UserError;
import dev.specify.packages.ResourceType;
import dev.specify.packages.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The layers that count for one name: from the highest down to the first that replaces. If that is
 * a preset's, the persistent layers below it are moved above it.
 *
 * @param layers highest first, never empty
 */
public record Chain(List<Layer> layers) {
  static Chain of(List<Layer> candidates) {
    int count = 1;
    while (count < candidates.size() && candidates.get(count - 1).strategy() != Strategy.REPLACE) {
      count++;
    }
    List<Layer> layers = new ArrayList<>(candidates.subList(0, count));
    Layer last = layers.get(count - 1);
    if (last.level() == Layer.Level.PRESET && last.strategy() == Strategy.REPLACE) {
      layers.addAll(
          count - 1,
          candidates.stream()
              .skip(count)
              .filter(it -> it.resource().persistent() && it.strategy() != Strategy.REPLACE)
              .toList());
    }
    return new Chain(List.copyOf(layers));
  }

  public Layer top() {
    return layers.get(0);
  }

  public Layer base() {
    return layers.get(layers.size() - 1);
  }

  /** Without a layer that replaces, the others have nothing to add to and there is no result. */
  public boolean hasBase() {
    return base().strategy() == Strategy.REPLACE;
  }

  /** The composed text of a template or script. */
  public String text() {
    String text = compose(layer -> layer.content().text());
    boolean lostInterpreter = base().content().text().startsWith("#!") && !text.startsWith("#!");
    return base().resource().type() == ResourceType.SCRIPT && lostInterpreter
        ? base().content().text().lines().findFirst().orElseThrow() + "\n" + text
        : text;
  }

  String compose(Function<Layer, String> textOf) {
    String text = textOf.apply(base());
    for (int i = layers.size() - 2; i >= 0; i--) {
      Layer layer = layers.get(i);
      ResourceType type = layer.resource().type();
      String own = textOf.apply(layer);
      if (layer.strategy() == Strategy.WRAP && !own.contains(type.placeholder())) {
        throw new UserError(
            "`" + layer.path() + "` wraps, but has no " + type.placeholder(),
            "put " + type.placeholder() + " where the wrapped text belongs");
      }
      text = layer.strategy().compose(own, text, type);
      if (text.length() > 1 << 24) {
        throw new UserError(
            "`" + layer.path() + "` composes to more than 16 million characters",
            "use " + type.placeholder() + " once");
      }
    }
    return text;
  }
}
