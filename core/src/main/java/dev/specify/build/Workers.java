package dev.specify.build;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The threads that wait for agents. Closing ends what still runs, and waits until it has ended. */
final class Workers implements AutoCloseable {
  private final ExecutorService pool;

  Workers(int count) {
    pool = Executors.newFixedThreadPool(count);
  }

  Future<?> start(Runnable work) {
    return pool.submit(work);
  }

  /** Fails as the work did. */
  static void await(Future<?> work) {
    try {
      work.get();
    } catch (InterruptedException stopped) {
      throw Build.interrupted();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException(failure.getCause());
    }
  }

  /** Leaves this thread uninterrupted: the checkpoints are yet to be written. */
  @Override
  public void close() {
    pool.shutdownNow();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException again) {
        pool.shutdownNow();
      }
    }
    if (Thread.interrupted()) {
      throw Build.interrupted();
    }
  }
}
