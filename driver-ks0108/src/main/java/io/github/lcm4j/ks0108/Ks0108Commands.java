package io.github.lcm4j.ks0108;

import io.github.lcm4j.Wiring;

/**
 * The instructions of the KS0108 data sheet, for use inside {@link Ks0108#send} and {@link
 * Ks0108#query}.
 *
 * <pre>{@code
 * lcd.send(commands -> {
 *   commands.selectChip(1);
 *   commands.setPage(0);
 *   commands.setColumn(10);
 *   commands.write(0xFF, 0x81, 0xFF);
 * });
 * }</pre>
 *
 * <p>The effect of {@link #setOn} persists. The next update or refresh undoes everything else, so
 * that the display matches the canvas again. Updates scroll by changing the start line, so set the
 * start line yourself if it matters where a page appears.
 */
public sealed interface Ks0108Commands permits Ks0108Controller {
  /** The bit of {@link #status()} that is set while the chip is busy. */
  int BUSY = 0x80;

  /** The bit of {@link #status()} that is set while the display is off. */
  int OFF = 0x20;

  /** The bit of {@link #status()} that is set while the chip is in reset. */
  int RESET = 0x10;

  /** Sends the following commands to one chip. Each has 64 columns, and chip 0 is at the left. */
  void selectChip(int chip);

  /** Sends the following commands to every chip. Each block of commands starts this way. */
  void selectAll();

  /** Shows or hides the picture of the selected chips. Their RAM is kept. */
  void setOn(boolean on);

  /** Sets the page (the data sheet's X address), from 0 to 7. A page is 8 rows of RAM. */
  void setPage(int page);

  /** Sets the column within the chip (the data sheet's Y address), from 0 to 63. */
  void setColumn(int column);

  /** Sets the RAM row that is shown at the top, from 0 to 63. */
  void setStartLine(int line);

  /**
   * Writes bytes to the current page, starting at the current column. Each advances the column, and
   * after column 63 comes column 0.
   *
   * @param bytes each is 8 dots of a column, with the top one in bit 0. From 0 to 255, or a signed
   *     byte
   */
  void write(int... bytes);

  /**
   * Reads bytes from the current page, starting at the current column, and advances the column past
   * them. The dummy read that the chip needs is made for you.
   *
   * @param count the number of bytes, from 0 to 64
   * @return the bytes, each from 0 to 255
   * @throws IllegalStateException unless one chip is selected, and the wiring {@linkplain
   *     Wiring#withReads allows reads}
   */
  int[] read(int count);

  /**
   * Reads the status byte, whose bits are {@link #BUSY}, {@link #OFF} and {@link #RESET}.
   *
   * @throws IllegalStateException unless one chip is selected, and the wiring {@linkplain
   *     Wiring#withReads allows reads}
   */
  int status();

  /**
   * Pulses the reset line, which turns the display off until the next update.
   *
   * @throws IllegalStateException if RST is not wired, or another display shares it
   */
  void reset();
}
