/** The driver for KS0108 and NT7108 graphic modules. */
@SuppressWarnings("module") // The digits are the controller's name, not a version.
module io.github.lcm4j.ks0108 {
  requires transitive io.github.lcm4j.core;
  requires static org.jspecify;

  exports io.github.lcm4j.ks0108;

  provides io.github.lcm4j.internal.plugin.Driver with
      io.github.lcm4j.ks0108.internal.Ks0108Driver;
}
