package io.github.lcm4j.internal.transport;

/**
 * The timing limits of a parallel bus, in nanoseconds.
 *
 * @param cycle from the start of one strobe to the start of the next
 * @param pulse the width of a write strobe
 * @param gap between two strobes
 * @param addressSetup from register select, R/W and chip select to the start of the strobe
 * @param dataSetup from the data to the end of the strobe
 * @param hold from the end of the strobe to any change of address or data
 * @param readPulse the width of a read strobe, which includes the time for the data to become valid
 * @param readRelease from the end of a read strobe until the module lets go of the data lines
 */
public record ParallelTiming(
    int cycle,
    int pulse,
    int gap,
    int addressSetup,
    int dataSetup,
    int hold,
    int readPulse,
    int readRelease) {
  /** The same limits for slow wires, with no phase of a cycle shorter than {@code minNanos}. */
  ParallelTiming atLeast(int minNanos) {
    return new ParallelTiming(
        cycle,
        Math.max(pulse, minNanos),
        Math.max(gap, minNanos),
        Math.max(addressSetup, minNanos),
        Math.max(dataSetup, minNanos),
        Math.max(hold, minNanos),
        readPulse + minNanos,
        readRelease + minNanos);
  }
}
