package io.github.lcm4j.internal.display;

import java.util.Arrays;

/**
 * A copy of a graphic controller's RAM, and the contents that it should have. The RAM has 64 rows,
 * in 8 pages of one byte's height. The start line is the row that is shown at the top.
 *
 * <p>A column is one long, with row 0 in the lowest bit, so changing the start line is a rotation.
 * A {@code picture} has the same form, with the display's top row in the lowest bit.
 */
public final class PageRam {
  public static final int PAGES = 8;
  public static final int ROWS = 64;

  private final long[] actual;
  private final long[] desired;

  // A set bit means that the chip's bit is unknown.
  private final long[] unknownBits;

  // A mask of the rows that the panel shows at start line 0.
  private final long visibleRows;
  private int startLine;

  /** Starts with every byte unknown. */
  public PageRam(int columns, int visibleHeight) {
    actual = new long[columns];
    desired = new long[columns];
    unknownBits = new long[columns];
    visibleRows = -1L >>> (ROWS - visibleHeight);
    markUnknown();
  }

  /** Marks every byte as unknown, so that all are sent again. */
  public void markUnknown() {
    Arrays.fill(unknownBits, -1L);
  }

  /** Sets the desired contents to a picture at a start line. Hidden rows stay as they are. */
  public void setDesiredPicture(long[] picture, int line) {
    startLine = line;
    long shown = Long.rotateLeft(visibleRows, line);
    for (int x = 0; x < actual.length; x++) {
      desired[x] = Long.rotateLeft(picture[x], line) | (actual[x] & ~shown);
    }
  }

  /** The start line of the desired picture. */
  public int startLine() {
    return startLine;
  }

  boolean isBlank() {
    long any = 0;
    for (long column : actual) {
      any |= column;
    }
    return any == 0;
  }

  public int desiredByte(int page, int x) {
    return (int) (desired[x] >>> (8 * page)) & 0xFF;
  }

  /** The first column in {@code [from, end)} whose byte must be sent, or {@code end} if none. */
  public int nextChangedColumn(int page, int from, int end) {
    long mask = 0xFFL << (8 * page);
    int x = from;
    while (x < end && (((actual[x] ^ desired[x]) | unknownBits[x]) & mask) == 0) {
      x++;
    }
    return x;
  }

  /**
   * Counts the bytes that must be sent to show a picture at a start line. It looks at every {@code
   * stride}th column, and stops once the count reaches {@code limit}.
   */
  int changedBytes(long[] picture, int line, int stride, int limit) {
    long shown = Long.rotateLeft(visibleRows, line);
    int count = 0;
    for (int x = 0; x < actual.length && count < limit; x += stride) {
      count +=
          countNonZeroBytes(
              ((Long.rotateLeft(picture[x], line) ^ actual[x]) & shown) | unknownBits[x]);
    }
    return count;
  }

  /** Counts the bytes that would change if the pages were aligned with the display's top row. */
  int changedBytesIfAligned(long[] picture) {
    int count = 0;
    for (int x = 0; x < actual.length; x++) {
      count +=
          countNonZeroBytes((Long.rotateRight(actual[x], startLine) ^ picture[x]) & visibleRows);
    }
    return count;
  }

  /** Counts the non-zero bytes. Adding 0x7F carries into the top bit unless the rest are all 0. */
  private static int countNonZeroBytes(long word) {
    long lowBits = 0x7F7F7F7F7F7F7F7FL;
    return Long.bitCount((((word & lowBits) + lowBits) | word) & ~lowBits);
  }

  /** Records a byte that was written to the chip. */
  public void recordWrite(int page, int x, int value) {
    long mask = 0xFFL << (8 * page);
    actual[x] = (actual[x] & ~mask) | (long) value << (8 * page);
    unknownBits[x] &= ~mask;
  }
}
