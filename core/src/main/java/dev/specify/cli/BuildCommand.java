package dev.specify.cli;

/** `specify build`. */
final class BuildCommand extends Action {
  @Override
  int run(Context context) {
    return Main.FAILED;
  }
}
