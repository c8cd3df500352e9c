package ln5.api;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import ln5.math.Cancellation;

/**
 * For a host, such as R, that notices an interrupt only between calls. It announces a long call
 * with {@link #next}. If that call then throws {@link Pending}, its work goes on in the background:
 * the host repeats {@link #await} and takes the {@link #result}, or calls {@link #cancel}. A call
 * that was not announced simply runs to its end.
 */
public final class Interruptible {
  /** The longest that a call waits for work in the background. */
  private static final long WAIT_MILLISECONDS = 100;

  private static final ThreadLocal<Double> ANNOUNCED = new ThreadLocal<>();
  private static final ThreadLocal<Job> PENDING = new ThreadLocal<>();

  private Interruptible() {}

  /** The work of an announced call goes on in the background. */
  public static final class Pending extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Pending() {
      super("The work goes on in the background.", null, false, false);
    }
  }

  private record Job(FutureTask<?> task, Cancellation cancellation) {}

  /**
   * Announces this thread's next call that fits, resamples or profiles.
   *
   * @param patience the seconds for which it first runs on this thread, which costs nothing, before
   *     it starts again in the background; 0 to start there
   */
  public static void next(double patience) {
    cancel();
    ANNOUNCED.set(patience);
  }

  /** Waits a tenth of a second at most, and returns true once the pending work has ended. */
  public static boolean await() {
    try {
      PENDING.get().task().get(WAIT_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException failed) {
      return true;
    } catch (TimeoutException | InterruptedException notYet) {
      return false;
    }
  }

  /** Returns what the announced call would have returned, or throws what it would have thrown. */
  public static Object result() {
    FutureTask<?> task = PENDING.get().task();
    PENDING.remove();
    return outcome(task);
  }

  /** Stops any pending work of this thread, and withdraws an announcement. */
  public static void cancel() {
    ANNOUNCED.set(null);
    Job job = PENDING.get();
    if (job != null) {
      job.cancellation().cancel();
      PENDING.remove();
    }
  }

  /** Does the work of a call, which must be safe to start twice. */
  static <T> T run(Supplier<T> work) {
    Double patience = ANNOUNCED.get();
    if (patience == null) {
      return work.get();
    }
    ANNOUNCED.set(null);
    try {
      return patience > 0 ? new Cancellation(patience).over(work) : inBackground(work);
    } catch (CancellationException overdue) {
      return inBackground(work);
    }
  }

  /** Does work that changes something, and so must not start twice. */
  static <T> T once(Supplier<T> work) {
    if (ANNOUNCED.get() != null) {
      ANNOUNCED.set(0.0);
    }
    return run(work);
  }

  private static <T> T inBackground(Supplier<T> work) {
    Cancellation cancellation = new Cancellation(Double.POSITIVE_INFINITY);
    FutureTask<T> task = new FutureTask<>(() -> cancellation.over(work));
    Thread thread = new Thread(task, "ln5-job");
    thread.setDaemon(true);
    thread.start();
    PENDING.set(new Job(task, cancellation));
    if (!await()) {
      throw new Pending();
    }
    PENDING.remove();
    return outcome(task);
  }

  private static <T> T outcome(FutureTask<T> task) {
    try {
      return task.get();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failed.getCause();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for a result.", e);
    }
  }
}
