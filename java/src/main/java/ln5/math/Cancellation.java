package ln5.math;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Stops the searches that run under it, on request or at a deadline. */
public final class Cancellation {
  private static final ThreadLocal<Cancellation> CURRENT = new ThreadLocal<>();

  private final long started = System.nanoTime();
  private final double nanoseconds;
  private volatile boolean cancelled;

  /** Starts the clock. The seconds may be infinite. */
  public Cancellation(double seconds) {
    nanoseconds = 1e9 * seconds;
  }

  /** Throws a {@link CancellationException} if the work on this thread is to stop. */
  public static void check() {
    Cancellation own = CURRENT.get();
    if (own != null
        && (own.cancelled || (double) (System.nanoTime() - own.started) > own.nanoseconds)) {
      throw new CancellationException();
    }
  }

  /** Returns a task that stops, on whatever thread it runs, when the work on this one does. */
  static Runnable shared(Runnable task) {
    Cancellation own = CURRENT.get();
    return () -> {
      CURRENT.set(own);
      task.run();
    };
  }

  public void cancel() {
    cancelled = true;
  }

  /** Does some work on this thread. */
  public <T> T over(Supplier<T> work) {
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(null);
    }
  }
}
