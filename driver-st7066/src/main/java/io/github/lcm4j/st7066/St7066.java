package io.github.lcm4j.st7066;

import io.github.lcm4j.Board;
import io.github.lcm4j.CharacterDisplay;
import io.github.lcm4j.DisplayException;
import io.github.lcm4j.Wiring;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The driver for a character module with an ST7066U, an HD44780 or one of their many clones.
 *
 * <pre>{@code
 * try (var board = Board.raspberryPi();
 *     var lcd = St7066.open(board, St7066Panel.of(16, 2), Wiring.commonBackpack())) {
 *   lcd.line(0, "21.5 °C");
 * }
 * }</pre>
 */
public sealed interface St7066 extends CharacterDisplay permits St7066Display {
  /** Opens a module with its default wiring, and clears it. */
  static St7066 open(Board board, St7066Panel panel) {
    return open(board, panel, panel.defaultWiring());
  }

  /**
   * Opens a module, from whatever state it was left in, and clears it.
   *
   * @throws IllegalArgumentException if the wiring is wrong; no pin has been touched
   * @throws DisplayException if the hardware cannot be reached; nothing stays claimed
   */
  static St7066 open(Board board, St7066Panel panel, Wiring wiring) {
    panel.check(wiring);
    St7066Display display = new St7066Display(new St7066Controller(board, panel, wiring), panel);
    display.start(board);
    return display;
  }

  /**
   * Runs a block of data-sheet commands, with no other traffic to the module in between. The {@link
   * St7066Commands} object is valid only inside the block.
   */
  void send(Consumer<? super St7066Commands> commands);

  /** Like {@link #send}, but returns the block's result, such as bytes that it has read. */
  @SuppressWarnings("exports")
  <T extends @Nullable Object> T query(Function<? super St7066Commands, T> commands);
}
