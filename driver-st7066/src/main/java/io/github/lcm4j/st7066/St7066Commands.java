package io.github.lcm4j.st7066;

import io.github.lcm4j.Wiring;

/**
 * The ST7066U's instructions, for direct use inside {@link St7066#send} or {@link St7066#query}.
 * Outside that call, each method throws {@link IllegalStateException}.
 *
 * <pre>{@code
 * lcd.send(commands -> commands.shiftDisplay(-1));
 * }</pre>
 *
 * <p>Two effects last: switching the display on or off, and the contents of a CGRAM slot that a raw
 * code on the screen shows. The next update or refresh restores everything else to match the
 * buffered screen.
 */
public sealed interface St7066Commands permits St7066Controller {
  /** The bit of {@link #status()} that is set while the chip is busy. The rest is the address. */
  int BUSY = 0x80;

  /**
   * Directs the following commands to the upper chip (0) or the lower chip (1) of a 40×4 module.
   * Each {@code send} or {@code query} starts with chip 0.
   */
  void selectChip(int chip);

  /** Fills DDRAM with spaces, sets the address to 0, and undoes any display shift. */
  void clear();

  /** Sets the address to 0, and undoes any display shift. */
  void home();

  /**
   * Sets what happens after each byte.
   *
   * @param increment whether the address counts up, rather than down
   * @param shift whether each write also shifts the display
   */
  void setEntryMode(boolean increment, boolean shift);

  /** Switches the display, the underline cursor and the blinking block cursor on or off. */
  void setControl(boolean on, boolean cursor, boolean blink);

  /** Moves the cursor by up to 80 cells: to the right, or with a negative number to the left. */
  void shiftCursor(int cells);

  /** Moves the picture by up to 80 cells: to the right, or with a negative number to the left. */
  void shiftDisplay(int cells);

  /**
   * Selects one or two lines, and the 5×8 or the tall 5×11 font. The bus width stays that of the
   * wiring.
   */
  void setFunction(boolean twoLines, boolean tallFont);

  /** Points the address counter into CGRAM, from 0 to 63. */
  void setCgramAddress(int address);

  /** Points the address counter into DDRAM, from 0 to 127. */
  void setDdramAddress(int address);

  /**
   * Writes bytes to DDRAM or CGRAM, starting at the address counter.
   *
   * @param bytes each from 0 to 255, or a negative value from a byte array
   */
  void write(int... bytes);

  /**
   * Reads bytes from DDRAM or CGRAM, starting at the address counter.
   *
   * @param count from 0 to 128
   * @throws IllegalStateException unless the wiring {@linkplain Wiring#withReads allows reads}
   */
  int[] read(int count);

  /**
   * Reads the busy flag ({@link #BUSY}) and the address counter (the low seven bits).
   *
   * @throws IllegalStateException unless the wiring {@linkplain Wiring#withReads allows reads}
   */
  int status();
}
