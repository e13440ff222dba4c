package dev.specify.bundle;

import dev.specify.catalog.CatalogKind;
import dev.specify.packages.PackageKind;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a bundle can hold, in the order in which it is installed. */
public enum ComponentKind {
  EXTENSION,
  PRESET,
  STEP,
  WORKFLOW;

  public static ComponentKind of(PackageKind kind) {
    return kind == PackageKind.EXTENSION ? EXTENSION : PRESET;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As manifests and records spell it. */
  public String plural() {
    return word() + "s";
  }

  public CatalogKind catalog() {
    return switch (this) {
      case EXTENSION -> CatalogKind.of(PackageKind.EXTENSION);
      case PRESET -> CatalogKind.of(PackageKind.PRESET);
      case STEP -> CatalogKind.STEP;
      case WORKFLOW -> CatalogKind.WORKFLOW;
    };
  }

  /** The command group that manages these one by one. */
  public String command() {
    return "specify " + catalog().command();
  }

  static Optional<ComponentKind> ofPlural(String plural) {
    return Arrays.stream(values()).filter(it -> it.plural().equals(plural)).findFirst();
  }
}
