package io.github.lcm4j.internal.transport;

/**
 * The timing limits of a serial bus, in nanoseconds.
 *
 * @param halfPeriod the clock's high time, and its low time
 * @param setup from data, register select and chip select to the clock's rise
 * @param selectHold from the clock's last rise to the end of chip select
 */
public record SerialTiming(int halfPeriod, int setup, int selectHold) {
  /** The same limits, with none shorter than {@code minNanos}. */
  SerialTiming atLeast(int minNanos) {
    return new SerialTiming(
        Math.max(halfPeriod, minNanos), Math.max(setup, minNanos), Math.max(selectHold, minNanos));
  }
}
