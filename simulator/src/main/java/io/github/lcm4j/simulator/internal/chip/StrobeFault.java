package io.github.lcm4j.simulator.internal.chip;

/** An injected fault that affects one future strobe. */
public final class StrobeFault {
  /** How many strobes pass before the faulty one. Negative if no fault is pending. */
  private long countdown = -1;

  private int latchCount;
  private int flipMask;
  private int flipped;

  /**
   * Schedules the fault.
   *
   * @param latchCount how often the chip sees the faulty strobe: 0 drops it, and 2 doubles it
   * @param flipMask the data bits to invert
   */
  public void arm(int afterStrobes, int latchCount, int flipMask) {
    countdown = afterStrobes;
    this.latchCount = latchCount;
    this.flipMask = flipMask;
  }

  public void disarm() {
    countdown = -1;
  }

  /** Counts a strobe, and returns how many times the chip sees it. */
  int countStrobe() {
    boolean isFaulty = countdown == 0;
    countdown--;
    flipped = isFaulty ? flipMask : 0;
    return isFaulty ? latchCount : 1;
  }

  /** The data bits that are inverted in the latest strobe. */
  int flipped() {
    return flipped;
  }
}
