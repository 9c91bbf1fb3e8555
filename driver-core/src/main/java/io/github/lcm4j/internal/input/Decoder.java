package io.github.lcm4j.internal.input;

import java.util.function.IntConsumer;

/**
 * Turns samples of one or two pins into the values that a listener gets. A sample has a set bit for
 * each closed contact, with the first pin in bit 0. {@link PinWatch} calls it under a lock.
 */
interface Decoder {
  /** The time between samples. {@code isActive} is whether the pins have changed recently. */
  long periodNanos(boolean isActive);

  /** Takes the first sample. */
  void start(int sample, IntConsumer listener);

  /** Takes a later sample, which was read at most {@code gapNanos} after the one before. */
  void update(int sample, long gapNanos, IntConsumer listener);

  /** Pi4J has reported an edge. A sample follows. */
  default void onEdgeEvent() {}

  /** The pins have been unchanged for so long that no more edge events can be pending. */
  default void onIdle() {}
}
