package io.github.lcm4j.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StartLineChooserTest {
  private final long[] noise = new Random(1).longs(128).toArray();

  private static PageRam ramHolding(long[] picture, int line, int height) {
    PageRam ram = new PageRam(picture.length, height);
    ram.setDesiredPicture(picture, line);
    for (int page = 0; page < 8; page++) {
      assertThat(ram.nextChangedColumn(page, 0, picture.length))
          .as("unknown RAM must be sent")
          .isZero();
      for (int x = 0; x < picture.length; x++) {
        ram.recordWrite(page, x, ram.desiredByte(page, x));
      }
    }
    return ram;
  }

  /** The line chosen when the first columns of the noise move up, and the others stay. */
  private int lineFor(int rows, int movedColumns, int stillColumns) {
    long[] before = Arrays.copyOf(Arrays.copyOf(noise, movedColumns + stillColumns), 128);
    long[] after = before.clone();
    Arrays.setAll(after, x -> x < movedColumns ? Long.rotateRight(before[x], rows) : before[x]);
    return new StartLineChooser(ramHolding(before, 0, 64), 128).bestLine(after);
  }

  @Test
  void findsEveryMove() {
    assertThat(IntStream.range(0, 64).map(rows -> lineFor(rows, 128, 0)))
        .containsExactlyElementsOf(IntStream.range(0, 64).boxed().toList());
  }

  @Test
  void aMoveMustSaveAQuarter() {
    assertThat(lineFor(8, 74, 54)).isEqualTo(8);
    assertThat(lineFor(8, 72, 56)).isZero();
  }

  @Test
  void aSmallObjectMovesTheLineOnlyByWholePages() {
    assertThat(lineFor(16, 2, 0)).isEqualTo(16);
    assertThat(lineFor(3, 8, 0)).isZero();
    assertThat(lineFor(3, 9, 0)).isEqualTo(3);
  }

  @Test
  void onlyAnUnalignedStartLineIsRealignedAndAtOnceIfThatCostsNothing() {
    long[] blank = new long[128];
    assertThat(new StartLineChooser(ramHolding(blank, 8, 64), 128).shouldRealign(blank)).isFalse();
    assertThat(new StartLineChooser(ramHolding(blank, 3, 64), 128).shouldRealign(blank)).isTrue();
    assertThat(new StartLineChooser(ramHolding(noise, 3, 64), 128).shouldRealign(noise)).isFalse();
  }

  @Test
  void rowsBeyondTheGlassAreLeftAlone() {
    long[] upper = Arrays.stream(noise).map(column -> column >>> 32).toArray();
    PageRam ram = ramHolding(upper, 0, 32);
    ram.setDesiredPicture(new long[128], 32);
    assertThat(IntStream.range(0, 8).map(page -> ram.nextChangedColumn(page, 0, 128)))
        .containsOnly(128);
    assertThat(ram.changedBytes(new long[128], 8, 1, 100))
        .as("counting stops at the limit")
        .isBetween(100, 102);
  }
}
