package io.github.lcm4j.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcm4j.CharacterDisplay;
import io.github.lcm4j.Display;
import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.internal.bus.BacklightSwitch;
import io.github.lcm4j.internal.settings.BacklightSetting;
import io.github.lcm4j.simulator.Glass;
import io.github.lcm4j.simulator.Simulator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacklightSwitchTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "size=16x2 pins=BL=19",
        "size=16x2 bus=pcf8574",
        "size=40x4 backpack=mjkdz",
        "size=16x2 bus=mcp23008",
        "size=16x2 bus=mcp23017",
        "size=16x2 bus=pcf8574 backlight-pwm=1",
        "panel=dogm128 bus=spidev pins=BL=19 backlight-active-low"
      })
  void theLightChangesAndTheControllerGetsNothing(String line) {
    DisplaySettings settings = DisplaySettings.parse(line);
    try (Simulator sim = Simulator.of(settings.panel(), settings.wiring())) {
      // First as the module is after power-on, and then with a picture.
      for (int round = 0; round < 2; round++) {
        Glass before = sim.glass();
        long cycles = sim.busCycles();
        for (String state : List.of("off", "on", "0%", "100%")) {
          BacklightSwitch.apply(
              sim.board(), BacklightSetting.applyToLight(settings.wiring(), state));
          assertThat(sim.glass().isLit()).as(state).isEqualTo(state.matches("on|100%"));
        }
        assertThat(sim.busCycles()).isEqualTo(cycles);
        assertThat(sim.glass()).isEqualTo(before);
        assertThat(sim.board().context().registry().all()).isEmpty();
        try (Display display = settings.open(sim.board())) {
          if (display instanceof CharacterDisplay cells) {
            cells.print("Hello");
          }
        }
      }
      assertThat(sim.violations()).isEmpty();
    }
  }

  @Test
  void theSettingDimsFromTheFirstBusCycle() {
    DisplaySettings settings = DisplaySettings.parse("size=8x1 backlight=30% backlight-pwm=0");
    try (Simulator sim = Simulator.of(settings.panel(), settings.wiring())) {
      Set<Double> brightnesses = new HashSet<>();
      sim.onCycle(cycle -> brightnesses.add(sim.glass().brightness()));
      settings.open(sim.board()).close();
      assertThat(brightnesses).containsExactly(0.3);
    }
  }
}
