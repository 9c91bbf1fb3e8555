package io.github.lcm4j.internal.transport;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A controller's requirements for each kind of bus.
 *
 * @param parallel the timing limits of its parallel interface
 * @param serial the timing limits of its serial interface, or null if it has none
 * @param selectLevels maps a mask of chips to the levels of the select lines, with chip 0 and CS1
 *     in the lowest bits
 * @param noOperation a command that the controller ignores, for a serial interface
 */
public record BusProtocol(
    ParallelTiming parallel,
    @Nullable SerialTiming serial,
    IntUnaryOperator selectLevels,
    int noOperation) {
  /** For a controller with no serial interface. */
  public BusProtocol(ParallelTiming parallel, IntUnaryOperator selectLevels) {
    this(parallel, null, selectLevels, 0);
  }
}
