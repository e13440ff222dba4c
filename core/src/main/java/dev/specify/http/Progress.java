package dev.specify.http;

/** Hears how far a download is, on the thread that asked for it. A retry starts again at zero. */
public interface Progress {
  Progress NONE = (done, total) -> {};

  /** Both in bytes; the total is -1 if it is unknown. */
  void update(long done, long total);
}
