package io.github.lcm4j;

/** A signal of a module, under the name that {@code lcm --pins} and VCD traces use. */
public enum Wire {
  /** Data bit 0. */
  D0,
  /** Data bit 1. */
  D1,
  /** Data bit 2. */
  D2,
  /** Data bit 3. */
  D3,
  /** Data bit 4. */
  D4,
  /** Data bit 5. */
  D5,
  /** Data bit 6. */
  D6,
  /** Data bit 7. */
  D7,
  /** Register select of the KS0108 and ST7066U, also marked D/I. */
  RS,
  /** Register select of the ST7565R. */
  A0,
  /** Read or write on a 6800 bus. Tie it to ground if it is not wired. */
  RW,
  /** The enable strobe of a 6800 bus. */
  E,
  /** The enable strobe of the lower half of a 40×4 module. */
  E2,
  /** The active-low write strobe of an 8080 bus. */
  WR,
  /** The active-low read strobe of an 8080 bus. Tie it high if it is not wired. */
  RD,
  /** The SPI clock. */
  SCL,
  /** SPI data into the module. */
  SI,
  /** The first chip select. */
  CS1,
  /** The second chip select. */
  CS2,
  /** The third chip select. */
  CS3,
  /**
   * Active-low reset. If it is not wired, give it an RC network, so that it rises after the supply.
   */
  RST,
  /** The transistor that switches the backlight. */
  BL,
  /** The red LED of an RGB backlight. */
  RED,
  /** The green LED of an RGB backlight. */
  GREEN,
  /** The blue LED of an RGB backlight. */
  BLUE
}
