package io.github.lcm4j.cli.doctor;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Counts the bytes of a controller's RAM that differ from the last of the {@link TestFrames}. */
final class LastPictureCheck {
  private static final int ROWS = 64;

  private LastPictureCheck() {}

  /**
   * The start line cannot be read, and the picture may be turned or shifted in the RAM. So this
   * takes the position of the pattern that fits best.
   *
   * @param pages the bytes of each of the eight pages, over the whole width of the RAM
   */
  static int onDots(int[][] pages, int width, int height) {
    long[] columns = new long[pages[0].length];
    for (int page = 0; page < pages.length; page++) {
      for (int x = 0; x < columns.length; x++) {
        columns[x] |= (long) pages[page][x] << (8 * page);
      }
    }
    int fewest = Integer.MAX_VALUE;
    for (int first = 0; first + width <= columns.length; first++) {
      long[] shown = Arrays.copyOfRange(columns, first, first + width);
      for (int line = 0; line < ROWS; line++) {
        fewest = Math.min(fewest, countWrong(shown, height, line, 0x0F0F0F0F0F0F0F0FL));
        fewest = Math.min(fewest, countWrong(shown, height, line, 0xF0F0F0F0F0F0F0F0L));
      }
    }
    return fewest;
  }

  /**
   * Checks one chip. Cells that are not on the glass hold spaces.
   *
   * @param rows the number of rows that this chip drives
   */
  static int onCells(int[] codes, int[] shapes, int columns, int rows, boolean isTall) {
    int letters = 0;
    int boxes = 0;
    int others = 0;
    for (int code : codes) {
      if (code == TestFrames.LETTER) {
        letters++;
      } else if (code < 16 && isBox(shapes, 8 * (code & (isTall ? 6 : 7)))) {
        boxes++;
      } else if (code != ' ') {
        others++;
      }
    }
    int missing =
        Math.abs((columns + 1) / 2 * rows - letters) + Math.abs(columns / 2 * rows - boxes);
    return Math.max(missing, others);
  }

  private static boolean isBox(int[] shapes, int start) {
    return IntStream.range(0, 8).allMatch(y -> (shapes[start + y] & 31) == TestFrames.BOX.row(y));
  }

  private static int countWrong(long[] columns, int height, int line, long firstColumn) {
    long visible = -1L >>> (ROWS - height);
    int wrong = 0;
    for (int x = 0; x < columns.length; x++) {
      long expected = x / TestFrames.SQUARE % 2 == 0 ? firstColumn : ~firstColumn;
      long difference =
          (columns[x] ^ Long.rotateLeft(expected, line)) & Long.rotateLeft(visible, line);
      for (; difference != 0; difference >>>= 8) {
        wrong += (difference & 0xFF) == 0 ? 0 : 1;
      }
    }
    return wrong;
  }
}
