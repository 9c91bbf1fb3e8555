package io.github.lcm4j.internal.concurrent;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for work on another thread, whose result does not matter. */
public final class Futures {
  private Futures() {}

  /** An interrupt ends the wait, and stays set. */
  public static void await(Future<?> work, long timeoutNanos) {
    try {
      work.get(timeoutNanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | CancellationException | TimeoutException e) {
      return; // The caller asks the future, if it needs to know.
    }
  }
}
