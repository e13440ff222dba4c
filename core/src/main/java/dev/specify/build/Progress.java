package dev.specify.build;

/** Told what a build is doing, perhaps by several threads. */
public interface Progress {
  void step(String text);

  void warn(String text);
}
