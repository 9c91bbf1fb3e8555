package io.github.lcm4j;

import java.util.concurrent.locks.LockSupport;

/** The real clock, based on {@link System#nanoTime()}. */
final class SystemClock implements NanoClock {
  static final SystemClock INSTANCE = new SystemClock();

  // A parked thread wakes 50 to 150 µs late, so the last part of every wait is a busy loop.
  private static final long SPIN_NANOS = 200_000;

  // A reading may be almost one tick old, so every wait is one tick longer. A tick is 19 to 52 ns
  // on most Pis, and 1 µs on the oldest.
  private final long tickNanos = measureTickNanos();

  private SystemClock() {}

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void waitUntil(long deadline) {
    long end = deadline + tickNanos;
    boolean interrupted = false;
    for (long remaining = end - nanoTime(); remaining > 0; remaining = end - nanoTime()) {
      if (remaining > SPIN_NANOS) {
        // Clear the interrupt flag, or every park would return at once.
        interrupted |= Thread.interrupted();
        LockSupport.parkNanos(remaining - SPIN_NANOS);
      } else {
        Thread.onSpinWait();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Estimates the clock's resolution as the smallest of 32 steps, which is never too low. */
  private static long measureTickNanos() {
    long smallest = Long.MAX_VALUE;
    long previous = System.nanoTime();
    for (int steps = 0; steps < 32; ) {
      long now = System.nanoTime();
      if (now != previous) {
        smallest = Math.min(smallest, now - previous);
        previous = now;
        steps++;
      }
    }
    return smallest;
  }
}
