package io.github.lcm4j.st7565;

import io.github.lcm4j.internal.display.PageRam;

/**
 * Tracks the ST7565R's address registers, and plans the bus cycles that update its RAM. A cycle is
 * an int: a command byte, or {@link #DATA} plus a data byte.
 */
final class St7565Addresses {
  // Command codes. The argument goes in the low bits.
  static final int COLUMN_LOW = 0x00;
  static final int COLUMN_HIGH = 0x10;
  static final int START_LINE = 0x40;
  static final int PAGE = 0xB0;

  /** Marks a cycle as data. */
  static final int DATA = 0x100;

  private static final int UNKNOWN = -1;
  private static final int LAST_COLUMN = St7565Panel.RAM_COLUMNS - 1;

  // The longest plan is a start line, and for each page three address commands and its bytes.
  final int[] plan = new int[1 + PageRam.PAGES * (3 + St7565Panel.RAM_COLUMNS)];
  int planLength;

  /** The RAM column of the left edge of the glass. */
  int firstColumn;

  private final int width;

  // The start line at which this panel shows RAM row 0 at the top.
  private final int baseStartLine;

  private int page = UNKNOWN;
  private int column = UNKNOWN;
  private int lastStartLineCommand = UNKNOWN;

  St7565Addresses(St7565Panel panel) {
    width = panel.width();
    baseStartLine = panel.startLine();
  }

  void markUnknown() {
    page = UNKNOWN;
    column = UNKNOWN;
    lastStartLineCommand = UNKNOWN;
  }

  int column() {
    return column;
  }

  int startLineCommand(PageRam ram) {
    return START_LINE | ((baseStartLine + ram.startLine()) % PageRam.ROWS);
  }

  /**
   * Plans the cycles for the bytes that differ. A gap of up to two unchanged bytes is rewritten,
   * since setting the column takes two cycles as well.
   */
  void plan(PageRam ram) {
    planLength = 0;
    if (lastStartLineCommand != startLineCommand(ram)) {
      plan[planLength++] = startLineCommand(ram);
    }
    int currentPage = page;

    for (int i = 0; i < PageRam.PAGES; i++) {
      // Starting with the current page may save a page command.
      int plannedPage = (Math.max(0, page) + i) % PageRam.PAGES;
      // The display column after the last byte planned on this page.
      int nextX = UNKNOWN;
      for (int x = ram.nextChangedColumn(plannedPage, 0, width);
          x < width;
          x = ram.nextChangedColumn(plannedPage, nextX, width)) {
        int ramColumn = firstColumn + x;

        if (currentPage != plannedPage) {
          currentPage = plannedPage;
          plan[planLength++] = PAGE | plannedPage;
        }
        boolean rewritesGap = nextX != UNKNOWN && x - nextX <= 2;
        // Set both nibbles, and do so on every page, like every driver that is known to work.
        if (!rewritesGap) {
          plan[planLength++] = COLUMN_HIGH | ramColumn >> 4;
          plan[planLength++] = COLUMN_LOW | (ramColumn & 15);
        }
        for (int from = rewritesGap ? nextX : x; from <= x; from++) {
          plan[planLength++] = DATA | ram.desiredByte(plannedPage, from);
        }
        nextX = x + 1;
      }
    }
  }

  /** Updates the tracked registers and RAM for an address command or a data byte that was sent. */
  void track(int cycle, PageRam ram) {
    if (cycle >= DATA) {
      trackData(cycle - DATA, ram);
    } else if (cycle >= PAGE) {
      page = cycle - PAGE;
    } else if (cycle >= START_LINE) {
      lastStartLineCommand = cycle;
    } else if (cycle >= COLUMN_HIGH) {
      // The low nibble is always sent next, so it does not matter if it is unknown here.
      column = (cycle & 15) << 4 | (column & 15);
    } else {
      column = (column & 0xF0) | cycle;
    }
  }

  /** Records a change of column that the chip has made by itself. */
  void setColumn(int value) {
    column = value;
  }

  void markColumnUnknown() {
    column = UNKNOWN;
  }

  private void trackData(int value, PageRam ram) {
    int x = column - firstColumn;
    if (page == UNKNOWN || column == UNKNOWN) {
      ram.markUnknown();
    } else if (page < PageRam.PAGES && x >= 0 && x < width) {
      ram.recordWrite(page, x, value);
    }
    column = column != UNKNOWN && column < LAST_COLUMN ? column + 1 : UNKNOWN;
  }
}
