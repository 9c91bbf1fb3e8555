package io.github.lcm4j.ks0108;

import io.github.lcm4j.Board;
import io.github.lcm4j.DisplayException;
import io.github.lcm4j.GraphicDisplay;
import io.github.lcm4j.Wiring;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graphic module with KS0108 or NT7108 chips, each of 64×64 dots.
 *
 * <pre>{@code
 * try (var board = Board.raspberryPi();
 *     var lcd = Ks0108.open(board, Ks0108Panel.PG12864LRS)) {
 *   lcd.draw(canvas -> canvas.text(2, 2, "21.5 °C"));
 * }
 * }</pre>
 */
public sealed interface Ks0108 extends GraphicDisplay permits Ks0108Display {
  /** Opens a module with its default wiring, and clears it. */
  static Ks0108 open(Board board, Ks0108Panel panel) {
    return open(board, panel, panel.defaultWiring());
  }

  /**
   * Opens a module, from whatever state it was left in, and clears it.
   *
   * @throws IllegalArgumentException if the wiring is wrong; no pin has been touched
   * @throws DisplayException if the hardware cannot be reached; nothing stays claimed
   */
  static Ks0108 open(Board board, Ks0108Panel panel, Wiring wiring) {
    panel.check(wiring);
    Ks0108Display display = new Ks0108Display(new Ks0108Controller(board, panel, wiring));
    display.start(board);
    return display;
  }

  /**
   * Runs a block that sends data-sheet commands, with no other traffic in between. Use it for what
   * the drawing methods do not offer.
   *
   * @param commands the block. Its argument is valid only inside it, and it must not use a display
   *     on the same board
   * @throws DisplayException if the hardware cannot be reached
   */
  void send(Consumer<? super Ks0108Commands> commands);

  /** Like {@link #send}, but returns the block's result, such as bytes read from the chip. */
  @SuppressWarnings("exports")
  <T extends @Nullable Object> T query(Function<? super Ks0108Commands, T> commands);
}
