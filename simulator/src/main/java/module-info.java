/** Pin-level models of the LCD controllers, for tests without hardware. */
module io.github.lcm4j.simulator {
  requires transitive io.github.lcm4j.core;
  requires java.desktop;
  requires static org.jspecify;

  exports io.github.lcm4j.simulator;

  provides io.github.lcm4j.internal.plugin.Simulation with
      io.github.lcm4j.simulator.internal.LiveSimulation;
}
