package dev.specify.packages;

/** The two kinds of package. */
public enum PackageKind {
  EXTENSION("extension"),
  PRESET("preset");

  private final String word;

  PackageKind(String word) {
    this.word = word;
  }

  /** The word on the command line, which is also the manifest's main key. */
  public String word() {
    return word;
  }

  public String plural() {
    return word + "s";
  }

  public String manifestName() {
    return word + ".yml";
  }

  /** Where packages of this kind are installed. */
  public String folder() {
    return ".specify/" + plural();
  }

  public PackageKind other() {
    return this == EXTENSION ? PRESET : EXTENSION;
  }
}
