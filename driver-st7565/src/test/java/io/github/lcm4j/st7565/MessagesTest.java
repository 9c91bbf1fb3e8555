package io.github.lcm4j.st7565;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.simulator.Simulator;
import org.junit.jupiter.api.Test;

/** Error messages that depend on an ST7565 preset. */
class MessagesTest {
  @Test
  void aWrongPictureFromAChangedPanelSaysWhy() {
    St7565Panel changed = St7565Panel.HTG12864_20.withColumnOffset(2);
    try (Simulator sim = Simulator.of(changed)) {
      St7565.open(sim.board(), changed).draw(canvas -> canvas.dot(0, 0));
      assertThatThrownBy(() -> sim.assertGlass("#"))
          .hasMessageContaining("plays htg12864-20 as it is sold");
    }
  }

  @Test
  void aClashNamesTheHolderAndTheFreePins() {
    DisplaySettings settings = DisplaySettings.parse("panel=dogm128 bus=spi");
    try (Simulator sim = Simulator.of(settings.panel(), settings.wiring())) {
      Runnable unwatch = sim.board().watch(25, "select", closed -> {});
      assertThatThrownBy(() -> settings.open(sim.board()))
          .hasMessageStartingWith("GPIO 25 (A0) is in use: it is the select button. These pins");
      unwatch.run();
      settings.open(sim.board());
      assertThatThrownBy(() -> sim.board().watchEncoder(20, 26, false, click -> {}))
          .hasMessage(
              "GPIO 20 (encoder A) is in use: it is the display's SI wire. These pins are free: 6,"
                  + " 12, 13, 16, 17, 18, 19, 22, 23, 24, 26, 27.");
    }
  }
}
