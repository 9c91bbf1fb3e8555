package io.github.lcm4j.st7565;

import io.github.lcm4j.Board;
import io.github.lcm4j.DisplayException;
import io.github.lcm4j.GraphicDisplay;
import io.github.lcm4j.Wiring;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graphic module with an ST7565R or a compatible controller.
 *
 * <pre>{@code
 * try (var board = Board.raspberryPi();
 *     var lcd = St7565.open(board, St7565Panel.HTG12864_20)) {
 *   lcd.setContrast(30);
 *   lcd.draw(canvas -> canvas.text(2, 2, "21.5 °C"));
 * }
 * }</pre>
 */
public sealed interface St7565 extends GraphicDisplay permits St7565Display {
  /** Opens a module with its default wiring, and clears it. */
  static St7565 open(Board board, St7565Panel panel) {
    return open(board, panel, panel.defaultWiring());
  }

  /**
   * Opens a module, from whatever state it was left in, and clears it. Starting the power circuit
   * takes 150 ms.
   *
   * @throws IllegalArgumentException if the wiring is wrong; no pin has been touched
   * @throws DisplayException if the hardware cannot be reached; nothing stays claimed
   */
  static St7565 open(Board board, St7565Panel panel, Wiring wiring) {
    panel.check(wiring);
    St7565Display display = new St7565Display(new St7565Controller(board, panel, wiring));
    display.start(board);
    return display;
  }

  /**
   * Sets the contrast, from 0 to 63. For a coarser adjustment, see {@link St7565Panel#withRatio}.
   */
  void setContrast(int contrast);

  /**
   * Runs a block that sends data-sheet commands, with no other traffic in between. Use it for what
   * the drawing methods do not offer.
   *
   * @param commands the block. Its argument is valid only inside it, and it must not use a display
   *     on the same board
   * @throws DisplayException if the hardware cannot be reached
   */
  void send(Consumer<? super St7565Commands> commands);

  /** Like {@link #send}, but returns the block's result, such as bytes read from the chip. */
  @SuppressWarnings("exports")
  <T extends @Nullable Object> T query(Function<? super St7565Commands, T> commands);
}
