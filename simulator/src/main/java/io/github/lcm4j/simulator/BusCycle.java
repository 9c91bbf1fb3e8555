package io.github.lcm4j.simulator;

/** One byte that passed between the Pi and a module, as {@link Simulator#onCycle} reports it. */
public final class BusCycle {
  private final long timeNanos;
  private final int chips;
  private final boolean data;
  private final boolean read;
  private final int value;

  BusCycle(long timeNanos, int chips, boolean data, boolean read, int value) {
    this.timeNanos = timeNanos;
    this.chips = chips;
    this.data = data;
    this.read = read;
    this.value = value;
  }

  /** Returns when the cycle ended, in nanoseconds on the virtual clock. */
  public long timeNanos() {
    return timeNanos;
  }

  /** Returns a bit mask of the chips that took part. Bit 0 is the left or upper chip. */
  public int chips() {
    return chips;
  }

  /** Returns whether the byte was data, and not a command or the status. */
  public boolean isData() {
    return data;
  }

  /** Returns whether the module sent the byte. */
  public boolean isRead() {
    return read;
  }

  /** Returns the byte, from 0 to 255. */
  public int value() {
    return value;
  }

  @Override
  public String toString() {
    if (read) {
      return String.format("%s %02X", data ? "read" : "status", value);
    }
    return String.format("%s %02X", data ? "data" : "command", value);
  }
}
