/** The driver for ST7565R graphic modules. */
@SuppressWarnings("module") // The digits are the controller's name, not a version.
module io.github.lcm4j.st7565 {
  requires transitive io.github.lcm4j.core;
  requires static org.jspecify;

  exports io.github.lcm4j.st7565;

  provides io.github.lcm4j.internal.plugin.Driver with
      io.github.lcm4j.st7565.internal.St7565Driver;
}
