package io.github.lcm4j.examples;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import io.github.lcm4j.Board;
import io.github.lcm4j.Expander;
import io.github.lcm4j.Wiring;
import java.util.List;

/**
 * An example of a custom {@link Expander}: a 74HC595 on three GPIO pins, wired to the module as on
 * Adafruit's backpack in its SPI mode.
 *
 * <pre>St7066.open(board, St7066Panel.of(16, 2), ShiftRegister.WIRING)</pre>
 */
public final class ShiftRegister implements Expander {
  // GPIO numbers.
  public static final int DATA = 17;
  public static final int CLOCK = 27;
  public static final int LATCH = 22;
  public static final Wiring WIRING =
      Wiring.ofExpander(ShiftRegister::new).withPins("RS=1,E=2,D7=3,D6=4,D5=5,D4=6,BL=7");

  private final Board board;
  private final DigitalOutput data;
  private final DigitalOutput clock;
  private final DigitalOutput latch;

  private ShiftRegister(Board board) {
    this.board = board;
    data = output(DATA);
    clock = output(CLOCK);
    latch = output(LATCH);
  }

  @Override
  public long stepNanos() {
    return 1000;
  }

  @Override
  public void write(int[] levels, int count) {
    for (int i = 0; i < count; i++) {
      for (int bit = 7; bit >= 0; bit--) {
        data.setState((levels[i] >> bit & 1) != 0);
        clock.high().low();
      }
      latch.high().low();
      board.clock().waitUntil(board.clock().nanoTime() + stepNanos());
    }
  }

  @Override
  public void close() {
    List.of(data, clock, latch).forEach(pin -> board.context().shutdown(pin.id()));
  }

  private DigitalOutput output(int bcm) {
    Context pi4j = board.context();
    return pi4j.create(
        DigitalOutput.newConfigBuilder(pi4j)
            .id("74hc595-" + bcm)
            .address(bcm)
            .initial(DigitalState.LOW)
            .build());
  }
}
