package dev.specify.launch;

import dev.specify.io.ChildProcess;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * The threads that wait for programs. Closing ends what still runs, and waits until it has ended.
 */
public final class Workers implements AutoCloseable {
  private final ExecutorService pool;

  public Workers(int count) {
    pool = Executors.newFixedThreadPool(count);
  }

  public Future<?> start(Runnable work) {
    return pool.submit(work);
  }

  /** Fails as the work did. */
  public static void await(Future<?> work) {
    try {
      work.get();
    } catch (InterruptedException stopped) {
      throw new ChildProcess.Interrupted();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(failure.getCause());
    }
  }

  /** Leaves this thread uninterrupted: the state is yet to be written. */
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
      throw new ChildProcess.Interrupted();
    }
  }
}
