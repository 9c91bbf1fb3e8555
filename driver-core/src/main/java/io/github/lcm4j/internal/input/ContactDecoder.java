package io.github.lcm4j.internal.input;

import java.util.function.IntConsumer;

/**
 * Reports each change of one contact: 1 when it closes, and 0 when it opens.
 *
 * <p>A pulse from a rain gauge or a flow meter can be over before the pin is read. Pi4J then
 * reports two more edges than the samples show, and the pulse is reported from those. The last
 * value reported is always the pin's real level.
 */
final class ContactDecoder implements Decoder {
  private int level;

  // Edge events minus the changes reported. It is negative while events are late or lost.
  private int unreportedEdges;

  @Override
  public long periodNanos(boolean isActive) {
    return isActive ? 2_000_000 : 10_000_000;
  }

  @Override
  public void start(int sample, IntConsumer listener) {
    level = sample;
    listener.accept(level);
  }

  @Override
  public void update(int sample, long gapNanos, IntConsumer listener) {
    if (sample != level) {
      level = sample;
      unreportedEdges--;
      listener.accept(level);
    }
    for (; unreportedEdges >= 2; unreportedEdges -= 2) {
      listener.accept(1 - level);
      listener.accept(level);
    }
  }

  @Override
  public void onEdgeEvent() {
    unreportedEdges++;
  }

  @Override
  public void onIdle() {
    unreportedEdges = 0;
  }
}
