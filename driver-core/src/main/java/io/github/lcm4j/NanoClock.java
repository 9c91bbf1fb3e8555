package io.github.lcm4j;

/** The time source for all bus timing. The simulator supplies a virtual one. */
public interface NanoClock {
  /** Returns the real clock, which spins through short waits and parks through long ones. */
  static NanoClock system() {
    return SystemClock.INSTANCE;
  }

  /** Returns the time in nanoseconds from an arbitrary origin. It never goes back. */
  long nanoTime();

  /**
   * Returns once the deadline has passed, and never before. An interrupt does not shorten the wait,
   * and the thread keeps its interrupt flag.
   *
   * @param deadline a reading of {@link #nanoTime()} plus the nanoseconds to wait
   */
  void waitUntil(long deadline);
}
