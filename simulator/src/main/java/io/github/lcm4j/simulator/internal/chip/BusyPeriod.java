package io.github.lcm4j.simulator.internal.chip;

/** The period during which a chip ignores the bus. Times are in nanoseconds. */
final class BusyPeriod {
  /** The rule that an access during the period breaks. */
  private String rule = "busy time";

  private long startNanos = Signals.NEVER;
  private long durationNanos;

  void start(long now, long nanos) {
    start("busy time", now, nanos);
  }

  void start(String ruleName, long now, long nanos) {
    rule = ruleName;
    startNanos = now;
    durationNanos = nanos;
  }

  boolean isBusy(long now) {
    return now - startNanos < durationNanos;
  }

  /**
   * Returns whether the chip accepts a cycle that began at that time. If not, reports a violation.
   */
  boolean accepts(Signals signals, long cycleStartNanos) {
    return signals.checkAtLeast(rule, cycleStartNanos - startNanos, durationNanos);
  }
}
