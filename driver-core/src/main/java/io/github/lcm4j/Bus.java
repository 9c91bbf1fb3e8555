package io.github.lcm4j;

/** How a module is connected. {@link #toString()} gives the name that {@code lcm --bus} takes. */
public enum Bus {
  /** Eight data lines and an enable strobe, bit-banged. */
  PARALLEL_6800("6800"),
  /** Four data lines and an enable strobe, bit-banged. */
  PARALLEL_6800_4BIT("6800-4bit"),
  /** Eight data lines and separate write and read strobes, bit-banged. */
  PARALLEL_8080("8080"),
  /** Four-wire SPI, bit-banged on any pins. */
  SPI("spi"),
  /** Four-wire SPI through the kernel's driver. */
  SPIDEV("spidev"),
  /** A PCF8574 backpack, through the kernel's I²C driver. */
  PCF8574("pcf8574"),
  /** An MCP23008 on I²C, by default wired as on Adafruit's backpack. */
  MCP23008("mcp23008"),
  /** An MCP23017 on I²C, by default wired as on Adafruit's RGB plate. */
  MCP23017("mcp23017"),
  /**
   * Your own {@link Expander}, from {@link Wiring#ofExpander}. It does not appear in {@link
   * Panel#buses()}.
   */
  EXPANDER("expander");

  private final String id;

  Bus(String id) {
    this.id = id;
  }

  @Override
  public String toString() {
    return id;
  }
}
