package dev.specify.cli;

/** The group `specify bundle`. */
final class BundleCommands {
  private BundleCommands() {}

  static Group group() {
    return new Group();
  }
}
