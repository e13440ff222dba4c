package dev.specify.io;

/** How a generated file is kept up to date. */
public enum Care {
  /** It follows its sources. */
  DERIVED,
  /** It is written only if missing: from then on the project's copy is the source. */
  PINNED,
  /** It must have our lines, and may have the user's too. */
  LINES
}
