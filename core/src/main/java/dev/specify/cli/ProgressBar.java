package dev.specify.cli;

import dev.specify.http.Progress;

/** A download's progress, on one line that is wiped when it is done. Only on a terminal. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 24;
  private static final long PAUSE_NANOS = 100_000_000;

  private final Console console;
  private final String name;
  private long nextDrawing = System.nanoTime();

  ProgressBar(Console console, String address) {
    this.console = console;
    String file = address.substring(address.lastIndexOf('/') + 1);
    this.name = file.substring(0, Math.min(30, file.length()));
  }

  @Override
  public void update(long done, long total) {
    if (System.nanoTime() - nextDrawing >= 0) {
      nextDrawing = System.nanoTime() + PAUSE_NANOS;
      int filled = total > 0 ? (int) (WIDTH * Math.min(done, total) / total) : 0;
      String bar = total > 0 ? " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "]" : "";
      console.status(
          name + bar + " " + done / 1024 + (total > 0 ? " of " + total / 1024 : "") + " KiB");
    }
  }
}
