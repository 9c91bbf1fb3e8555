package io.github.lcm4j.st7565;

import io.github.lcm4j.Bus;
import java.util.List;

/**
 * The electrical properties of a panel: its chip, its interfaces and their speed.
 *
 * @param controller the ST7565R, or a relative that has the same commands but no static indicator
 * @param buses the buses that its pins support
 * @param halfPeriodNanos the minimum high time and low time of the serial clock
 * @param hatPins the fixed wiring of a board that plugs onto the header, or empty
 */
record St7565Variant(String controller, List<Bus> buses, int halfPeriodNanos, String hatPins) {
  static final List<Bus> SERIAL = List.of(Bus.SPI, Bus.SPIDEV);
  static final List<Bus> ALL = List.of(Bus.SPI, Bus.SPIDEV, Bus.PARALLEL_6800, Bus.PARALLEL_8080);

  static final St7565Variant GLASS =
      new St7565Variant("ST7565R", ALL, /* halfPeriodNanos= */ 25, "");
  static final St7565Variant SERIAL_GLASS =
      new St7565Variant("ST7565R", SERIAL, /* halfPeriodNanos= */ 25, "");

  // Newhaven's data sheet allows 2.5 MHz.
  static final St7565Variant C12864A1Z =
      new St7565Variant("ST7565R", SERIAL, /* halfPeriodNanos= */ 200, "");

  // The next two have u8g2's times, and the HAT the 1 MHz of Pimoroni's own driver.
  static final St7565Variant MINI12864 =
      new St7565Variant("UC1701", SERIAL, /* halfPeriodNanos= */ 75, "");
  static final St7565Variant JLX12864 =
      new St7565Variant("ST7567", SERIAL, /* halfPeriodNanos= */ 120, "");
  static final St7565Variant GFX_HAT =
      new St7565Variant("ST7567", List.of(Bus.SPIDEV), /* halfPeriodNanos= */ 500, "A0=6,RST=5");

  boolean hasIndicator() {
    return controller.equals(GLASS.controller);
  }

  /** Serial-only presets must open on any bus, since users apply them to other, similar glass. */
  List<Bus> acceptedBuses() {
    return equals(SERIAL_GLASS) ? ALL : buses;
  }
}
