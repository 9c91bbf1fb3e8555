package io.github.lcm4j.st7565;

import io.github.lcm4j.Wiring;
import java.util.function.IntUnaryOperator;

/**
 * The commands of the ST7565R data sheet, for use inside {@link St7565#send} and {@link
 * St7565#query}.
 *
 * <pre>{@code
 * lcd.send(commands -> commands.setInverse(true));
 * }</pre>
 *
 * <p>Settings such as the contrast persist, and a refresh sends them again. The next update or
 * refresh undoes changes to the start line and the RAM, so that the display matches the canvas
 * again. Updates scroll by changing the start line, so set the start line yourself if it matters
 * where a page appears.
 *
 * <p>Reading throws {@link IllegalStateException} unless the wiring {@linkplain Wiring#withReads
 * allows reads}.
 */
public sealed interface St7565Commands permits St7565Controller {
  /** The bit of {@link #status()} that is set while the chip is busy. */
  int BUSY = 0x80;

  /** The bit of {@link #status()} that is set while the segment order is normal. */
  int SEGMENTS_NORMAL = 0x40;

  /** The bit of {@link #status()} that is set while the display is off. */
  int OFF = 0x20;

  /** The bit of {@link #status()} that is set while the chip is in reset. */
  int RESET = 0x10;

  /** Shows or hides the picture. The RAM is kept. */
  void setOn(boolean on);

  /**
   * Sets the page, from 0 to 8. Pages 0 to 7 are 8 rows of RAM each, and page 8 is the icon row.
   */
  void setPage(int page);

  /** Sets the RAM column, from 0 to 131. The panel's column offset is not added. */
  void setColumn(int column);

  /** Sets the RAM row at which the scan starts, from 0 to 63. This scrolls the picture. */
  void setStartLine(int line);

  /**
   * Writes bytes to the current page, starting at the current column. Each advances the column,
   * which stops at 131.
   *
   * @param bytes each is 8 dots of a column, with the first row in bit 0. From 0 to 255, or a
   *     signed byte
   */
  void write(int... bytes);

  /**
   * Reads bytes from the current page, starting at the current column, and advances the column past
   * them. The dummy read that the chip needs is made for you.
   *
   * @param count the number of bytes, from 0 to 132
   * @return the bytes, each from 0 to 255
   */
  int[] read(int count);

  /**
   * Reads the status byte, whose bits are {@link #BUSY}, {@link #SEGMENTS_NORMAL}, {@link #OFF} and
   * {@link #RESET}.
   */
  int status();

  /**
   * Changes bytes in place, starting at the current column, and then returns to that column.
   *
   * @param count the number of bytes, from 0 to 132
   * @param change maps each byte, from 0 to 255, to its replacement, of which the low 8 bits are
   *     used
   */
  void readModifyWrite(int count, IntUnaryOperator change);

  /**
   * Sets the segment (column) order, which mirrors the picture from left to right. The picture is
   * rewritten so that it does not also shift.
   */
  void setSegmentsReversed(boolean reversed);

  /** Sets the common (row) order, which mirrors the picture from top to bottom. */
  void setCommonsReversed(boolean reversed);

  /** Shows every dot inverted (true) or normally (false). The RAM is kept. */
  void setInverse(boolean inverse);

  /** Turns every dot on (true), or shows the picture again (false). The RAM is kept. */
  void setAllOn(boolean allOn);

  /** Sets the bias to 1/9 or 1/7, given as 9 or 7. */
  void setBias(int denominator);

  /**
   * Switches each stage of the power circuit on or off: the voltage converter (booster), the
   * voltage regulator and the voltage follower. All three are on after opening.
   */
  void setPower(boolean converter, boolean regulator, boolean follower);

  /** Sets the regulator's resistor ratio, from 0 to 7: the coarse contrast. */
  void setRatio(int ratio);

  /** Sets the electronic volume, from 0 to 63: the fine contrast. */
  void setContrast(int contrast);

  /** Sets the booster ratio code: 0 for 2× to 4×, 1 for 5×, or 3 for 6×. */
  void setBooster(int code);

  /** Sets the static indicator: 0 off, 1 or 2 blinking, or 3 on. Only an ST7565R has it. */
  void setIndicator(int mode);

  /** Enters power save. The RAM is kept, and can be drawn on. */
  void sleep();

  /** Leaves power save. */
  void wake();

  /** Sends the no-operation command. */
  void noOperation();

  /** Sends the reset command. The next update initialises the chip again. */
  void softReset();

  /**
   * Pulses the reset line, which turns the display off until the next update.
   *
   * @throws IllegalStateException if RST is not wired, or another display shares it
   */
  void reset();
}
