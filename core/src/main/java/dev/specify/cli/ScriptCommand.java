package dev.specify.cli;

final class ScriptCommand extends Action {
  @Override
  int run(Context context) {
    return 1;
  }
}
