package io.github.lcm4j.internal.concurrent;

/** Hides a pending interrupt from code that would cut a wait short and clear the flag. */
public final class Interrupts {
  private Interrupts() {}

  /** Runs an action with the thread's interrupt flag cleared, and then restores the flag. */
  public static void runWithInterruptDeferred(Runnable action) {
    boolean interrupted = Thread.interrupted();
    try {
      action.run();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
