package io.github.lcm4j.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.io.gpio.digital.DigitalOutput;
import io.github.lcm4j.Board;
import io.github.lcm4j.DisplayException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A board's outputs, beside a display and its buttons. */
class OutputTest {
  private final SimulatedGadget device = SimulatedGadget.withThreeButtons("size=16x2");
  private final Board board = device.sim.board();
  private final LogCapture log = new LogCapture();

  @AfterEach
  void close() {
    log.close();
    device.close();
  }

  @ParameterizedTest
  @CsvSource({"9, false, false", "4, false, true", "4, true, false", "9, true, true"})
  void startsAndEndsOffAndWarnsIfItsPinRestsAtOn(int bcm, boolean isActiveLow, boolean warns) {
    List<Boolean> isOn = new ArrayList<>();
    device.sim.onOutput(
        (pin, high) -> isOn.addAll(pin == bcm ? List.of(high != isActiveLow) : List.of()));
    DigitalOutput pump =
        isActiveLow ? board.activeLowOutput(bcm, "pump") : board.output(bcm, "pump");
    assertThat(pump.isOn()).isFalse();
    assertThat(isOn).doesNotContain(true);
    pump.on();
    assertThat(pump.isOn()).isTrue();
    board.close();
    assertThat(isOn).containsOnlyOnce(true).endsWith(false);
    assertThat(log.text().contains("(pump) rests")).isEqualTo(warns);
    assertThatThrownBy(() -> board.output(bcm, "pump")).hasMessageContaining("closed");
  }

  @Test
  void aClashNamesBothUsesAndLeavesTheFirstWorking() {
    DigitalOutput pump = board.output(27, "pump");
    assertThatThrownBy(() -> board.output(25, "fan"))
        .isInstanceOf(DisplayException.class)
        .hasMessageContainingAll("GPIO 25 (fan)", "the display's RS wire", "are free");
    assertThatThrownBy(() -> board.output(19, "fan")).hasMessageContaining("the select button");
    assertThatThrownBy(() -> board.activeLowOutput(27, "fan"))
        .hasMessageContaining("the output \"pump\"");
    assertThatThrownBy(() -> board.watch(27, "door", isClosed -> {}))
        .hasMessageContaining("the output \"pump\"");
    assertThatThrownBy(() -> board.output(28, "fan")).hasMessageContaining("0 to 27");
    pump.on();
    assertThat(pump.isHigh()).isTrue();
  }
}
