package io.github.lcm4j.internal.pin;

/** Counts the bus traffic of all displays on one Pi4J context. Written under the bus lock. */
public final class BusCounters {
  /** Commands and data bytes written or read. */
  public long cycles;

  /** Calls into Pi4J: pin reads and writes, SPI and I²C writes, and PWM changes. */
  public long pinCalls;

  /** The total duration of the runs of cycles that succeeded. */
  public long nanos;

  BusCounters() {}

  public long cycles() {
    return cycles;
  }

  public long pinCalls() {
    return pinCalls;
  }

  public long nanos() {
    return nanos;
  }
}
