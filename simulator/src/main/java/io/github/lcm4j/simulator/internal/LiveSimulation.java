package io.github.lcm4j.simulator.internal;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.internal.plugin.Simulation;
import io.github.lcm4j.simulator.LiveView;
import io.github.lcm4j.simulator.ModuleModel;
import io.github.lcm4j.simulator.Simulator;
import java.util.Map;

/**
 * The service that starts a simulator and its live view for the settings {@code sim} and {@code
 * window}.
 */
public final class LiveSimulation implements Simulation {
  @Override
  public Running start(Map<String, String> values) {
    DisplaySettings settings = DisplaySettings.of(values);
    Simulator simulator = Simulator.of(ModuleModel.of(settings), settings.wiring());
    LiveView view =
        settings.get("window").filter(Boolean::parseBoolean).isPresent()
            ? LiveView.inWindow(simulator)
            : LiveView.inTerminal(simulator);
    return new Running(
        simulator.board(),
        () -> {
          try (view) {
            simulator.close();
          }
        });
  }
}
