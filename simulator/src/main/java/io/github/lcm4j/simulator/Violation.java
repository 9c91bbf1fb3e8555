package io.github.lcm4j.simulator;

import io.github.lcm4j.simulator.internal.chip.Signals;

/** One violation of a data sheet's timing rule, from {@link Simulator#violations()}. */
public final class Violation {
  private final Signals.BrokenRule broken;

  Violation(Signals.BrokenRule broken) {
    this.broken = broken;
  }

  /** Returns the name of the rule, such as {@code E high} or {@code busy time}. */
  public String rule() {
    return broken.rule();
  }

  /** Returns when the rule was broken, in nanoseconds on the virtual clock or in the trace. */
  public long timeNanos() {
    return broken.timeNanos();
  }

  /** Returns the measured time in nanoseconds. It is 0 if two signals overlapped that must not. */
  public long measuredNanos() {
    return broken.measuredNanos();
  }

  /** Returns the shortest time that the rule allows, in nanoseconds. */
  public long limitNanos() {
    return broken.limitNanos();
  }

  @Override
  public String toString() {
    String finding =
        measuredNanos() < limitNanos()
            ? "measured " + measuredNanos() + " ns, limit " + limitNanos() + " ns"
            : "two signals overlapped";
    return rule() + " at " + timeNanos() + " ns: " + finding;
  }
}
