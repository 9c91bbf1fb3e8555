package io.github.lcm4j.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadratureDecoderTest {
  private static final long MILLISECOND = 1_000_000;
  private static final int[] CLOCKWISE = {0b00, 0b01, 0b11, 0b10};
  private static final int CLICKS = 50;

  /** The clicks that come of turning at 5 ms a step, with samples some gaps apart. */
  private static List<Integer> turn(int stepsPerClick, int direction, LongSupplier gaps) {
    List<Integer> clicks = new ArrayList<>();
    QuadratureDecoder decoder = new QuadratureDecoder(stepsPerClick);
    decoder.start(0, clicks::add);
    long now = 0;
    for (long steps = 0; steps < CLICKS * stepsPerClick; ) {
      long gap = gaps.getAsLong();
      now += gap;
      steps = Math.min(CLICKS * stepsPerClick, now / (5 * MILLISECOND));
      decoder.update(CLOCKWISE[Math.floorMod(direction * steps, 4)], gap, clicks::add);
    }
    return clicks;
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "4, -1", "2, 1", "2, -1"})
  void atTheRestingPeriodNoClickIsLost(int stepsPerClick, int direction) {
    long period = new QuadratureDecoder(stepsPerClick).periodNanos(false);
    assertThat(turn(stepsPerClick, direction, () -> period))
        .isEqualTo(Collections.nCopies(CLICKS, direction));
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "4, -1", "2, 1", "2, -1"})
  void noPatternOfPausesGivesAWrongOrAnExtraClick(int stepsPerClick, int direction) {
    int counted = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      int longest = 1 + random.nextInt(40);
      List<Integer> clicks =
          turn(
              stepsPerClick,
              direction,
              () ->
                  random.nextBoolean() ? MILLISECOND : 1 + random.nextLong(longest * MILLISECOND));
      assertThat(clicks)
          .as("seed " + seed)
          .doesNotContain(-direction)
          .hasSizeLessThanOrEqualTo(CLICKS);
      counted += clicks.size();
    }
    assertThat(counted).isPositive();
  }

  @Test
  void samplesThreeStepsApartAreNotTakenForATurnBackwards() {
    assertThat(turn(4, 1, () -> 15 * MILLISECOND)).isEmpty();
  }

  @Test
  void oneMissedStateStillGivesItsClick() {
    List<Integer> clicks = new ArrayList<>();
    QuadratureDecoder decoder = new QuadratureDecoder(4);
    decoder.start(0, clicks::add);
    for (int sample : new int[] {0b11, 0b01, 0b00, 0b01, 0b10, 0b00}) {
      decoder.update(sample, 8 * MILLISECOND, clicks::add);
    }
    assertThat(clicks).containsExactly(-1, 1);
  }
}
