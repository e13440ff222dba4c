package dev.specify.io;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** While it is open, Ctrl-C interrupts the thread that opened it and lets it put things away. */
public final class Interruption implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 5;

  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Runnable dismiss;

  private Interruption(Thread worker) {
    dismiss =
        onExit(
            () -> {
              worker.interrupt();
              closed.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
            });
  }

  public static Interruption watch() {
    return new Interruption(Thread.currentThread());
  }

  /** Runs the work under a watch. */
  public static <T> T during(Supplier<T> work) {
    Interruption watch = watch();
    try (watch) {
      return work.get();
    }
  }

  /** Returns what calls the work off. */
  static Runnable onExit(Runnable work) {
    Thread hook = new Thread(work);
    Runtime.getRuntime().addShutdownHook(hook);
    return () -> {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running already.
      }
    };
  }

  @Override
  public void close() {
    closed.complete(true);
    dismiss.run();
  }
}
