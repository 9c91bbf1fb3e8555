/** The driver for ST7066U and HD44780 character modules. */
@SuppressWarnings("module") // The digits are the controller's name, not a version.
module io.github.lcm4j.st7066 {
  requires transitive io.github.lcm4j.core;
  requires static org.jspecify;

  exports io.github.lcm4j.st7066;

  provides io.github.lcm4j.internal.plugin.Driver with
      io.github.lcm4j.st7066.internal.St7066Driver;
}
