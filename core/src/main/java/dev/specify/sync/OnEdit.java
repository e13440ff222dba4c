package dev.specify.sync;

/** What to do about a generated file that the user has edited. */
public enum OnEdit {
  /** Keep or merge the edit; if neither can be done, stop. */
  STOP,
  /** Keep or merge the edit; if neither can be done, save a copy and go on. */
  BACK_UP,
  /** Save a copy and go back to the generated text. */
  RESET
}
