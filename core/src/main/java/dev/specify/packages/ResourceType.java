package dev.specify.packages;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a package can add to the template stack. */
public enum ResourceType {
  TEMPLATE("{CORE_TEMPLATE}"),
  COMMAND("{CORE_TEMPLATE}"),
  SCRIPT("$CORE_SCRIPT");

  private final String placeholder;

  ResourceType(String placeholder) {
    this.placeholder = placeholder;
  }

  /** What stands for the lower layers in a wrapper. */
  public String placeholder() {
    return placeholder;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<ResourceType> named(String word) {
    return Arrays.stream(values()).filter(type -> type.word().equalsIgnoreCase(word)).findFirst();
  }
}
