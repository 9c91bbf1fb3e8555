package io.github.lcm4j.ui.internal.gadget;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.graphics.Canvas;
import org.junit.jupiter.api.Test;

class MarqueesTest {
  private static final String LONG = "A title that is too long";
  private final Marquees marquees = new Marquees();

  private Canvas draw(String text, long millis) {
    Canvas canvas = new Canvas(64, 10);
    marquees.beginPicture(millis * 1_000_000);
    marquees.during(this, () -> marquees.draw(canvas, 0, 0, 64, text));
    return canvas;
  }

  @Test
  void onDotsALineMovesByOneDotAndAsksForPicturesOnlyWhileItMoves() {
    draw("Fits", 0);
    assertThat(marquees.nanosUntilMove(0)).isEqualTo(Long.MAX_VALUE);
    draw(LONG, 0);
    assertThat(marquees.nanosUntilMove(0)).isEqualTo(1_520_000_000);
    for (int dots = 1; dots < 50; dots++) {
      long millis = 1480 + 40 * dots;
      Canvas expected = new Canvas(64, 10);
      expected.text(-dots, 0, LONG);
      assertThat(draw(LONG, millis)).isEqualTo(expected);
      assertThat(marquees.nanosUntilMove(millis * 1_000_000)).isEqualTo(40_000_000);
    }
  }
}
