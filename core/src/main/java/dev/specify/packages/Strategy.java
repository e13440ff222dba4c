package dev.specify.packages;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How a layer joins the text below it. */
public enum Strategy {
  REPLACE,
  PREPEND,
  APPEND,
  WRAP;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Strategy> named(String word) {
    return Arrays.stream(values()).filter(it -> it.word().equalsIgnoreCase(word)).findFirst();
  }

  public String compose(String layer, String below, ResourceType type) {
    return switch (this) {
      case REPLACE -> layer;
      case PREPEND -> layer + "\n\n" + below;
      case APPEND -> below + "\n\n" + layer;
      // Not replaceAll: a regex replacement would read the dollar of $ARGUMENTS as a group.
      case WRAP -> layer.replace(type.placeholder(), below);
    };
  }
}
