package io.github.lcm4j.internal.input;

import java.util.function.IntConsumer;

/**
 * Reports the clicks of a rotary encoder: 1 for clockwise, and -1 for anticlockwise.
 *
 * <p>The two contacts go through four states in a cycle, one step at a time. Bounce is a step
 * forward and a step back, so it cancels, and a click counts only when the knob reaches its next
 * detent. If samples were too far apart to show the direction, the click is dropped rather than
 * guessed.
 */
final class QuadratureDecoder implements Decoder {
  // At 50 clicks a second, a step takes 5 ms. Sampling faster than that, even at rest, catches the
  // first click although Pi4J may report no edge.
  private static final long IDLE_PERIOD_NANOS = 4_000_000;
  private static final long ACTIVE_PERIOD_NANOS = 500_000;

  // A longer gap can hide three steps at that speed, which look like one step backwards.
  private static final long MAX_SAFE_GAP_NANOS = 10_000_000;

  // The position of each sample in the clockwise cycle: both open, A closed, both closed, B
  // closed.
  private static final int[] PHASE_OF_SAMPLE = {0, 1, 3, 2};

  private final int stepsPerClick;
  private int phase;

  // Counted since the last detent: single steps (clockwise is positive), those of them that were
  // sampled within the safe gap, and jumps of two steps.
  private int steps;
  private int certainSteps;
  private int doubleSteps;

  /** {@code stepsPerClick} is 4, or 2 for an encoder that also rests with both contacts closed. */
  QuadratureDecoder(int stepsPerClick) {
    this.stepsPerClick = stepsPerClick;
  }

  @Override
  public long periodNanos(boolean isActive) {
    return isActive ? ACTIVE_PERIOD_NANOS : IDLE_PERIOD_NANOS;
  }

  @Override
  public void start(int sample, IntConsumer listener) {
    phase = PHASE_OF_SAMPLE[sample];
  }

  @Override
  public void update(int sample, long gapNanos, IntConsumer listener) {
    int distance = Math.floorMod(PHASE_OF_SAMPLE[sample] - phase, 4);
    phase = PHASE_OF_SAMPLE[sample];
    if (distance == 2) {
      // Both contacts have changed, which does not tell the direction.
      doubleSteps++;
    } else if (distance != 0) {
      int step = distance == 1 ? 1 : -1;
      steps += step;
      certainSteps += gapNanos <= MAX_SAFE_GAP_NANOS ? step : 0;
    }
    if (phase % stepsPerClick == 0) {
      reachDetent(listener);
    }
  }

  /**
   * Reports the clicks since the last detent. Double steps are assumed to go the same way as the
   * single ones, if enough of those agree.
   */
  private void reachDetent(IntConsumer listener) {
    int direction = Integer.signum(steps);
    boolean isCertain = certainSteps * direction >= stepsPerClick / 2;
    int clicks = isCertain ? (Math.abs(steps) + 2 * doubleSteps) / stepsPerClick : 0;
    steps = 0;
    certainSteps = 0;
    doubleSteps = 0;
    for (int i = 0; i < clicks; i++) {
      listener.accept(direction);
    }
  }
}
