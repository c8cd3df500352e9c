package ln5.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import ln5.math.Cancellation;
import ln5.math.NoEstimate;
import ln5.math.Parallel;
import org.junit.jupiter.api.Test;

/** The protocol by which R interrupts long work. */
class InterruptibleTest {
  private static void spinUntil(AtomicBoolean flag) {
    while (!flag.get()) {
      Cancellation.check();
    }
  }

  @Test
  void shortWorkStaysOnItsThread() {
    Interruptible.next(60);
    assertSame(Thread.currentThread(), Interruptible.run(Thread::currentThread));
    assertSame(Thread.currentThread(), Interruptible.run(Thread::currentThread));
  }

  @Test
  void overdueWorkGoesOnInTheBackgroundAndKeepsItsOutcome() {
    for (boolean fails : new boolean[] {false, true}) {
      AtomicBoolean released = new AtomicBoolean();
      Interruptible.next(0.01);
      assertThrows(
          Interruptible.Pending.class,
          () ->
              Interruptible.run(
                  () -> {
                    spinUntil(released);
                    if (fails) {
                      throw new NoEstimate("none");
                    }
                    return 7;
                  }));
      released.set(true);
      while (!Interruptible.await()) {
        Thread.onSpinWait();
      }
      if (fails) {
        assertThrows(NoEstimate.class, Interruptible::result);
      } else {
        assertEquals(7, Interruptible.result());
      }
    }
  }

  @Test
  void cancellingStopsEveryWorker() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(2);
    CountDownLatch stopped = new CountDownLatch(2);
    Interruptible.next(0);
    assertThrows(
        Interruptible.Pending.class,
        () ->
            Interruptible.run(
                () -> {
                  Parallel.forEach(
                      2,
                      2,
                      i -> {
                        started.countDown();
                        try {
                          spinUntil(new AtomicBoolean());
                        } finally {
                          stopped.countDown();
                        }
                      });
                  return 0;
                }));
    assertTrue(started.await(1, TimeUnit.MINUTES));
    Interruptible.cancel();
    assertTrue(stopped.await(1, TimeUnit.MINUTES));
  }
}
