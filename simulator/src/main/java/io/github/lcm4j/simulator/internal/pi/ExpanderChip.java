package io.github.lcm4j.simulator.internal.pi;

import io.github.lcm4j.Bus;
import io.github.lcm4j.simulator.I2cDevice;
import org.jspecify.annotations.Nullable;

/** A chip that turns bytes on the I²C bus into levels on a module's wires. */
abstract class ExpanderChip implements I2cDevice {
  /** Returns a new model of the expander that a bus uses, or null if it has none. */
  static @Nullable ExpanderChip forBus(Bus bus) {
    return switch (bus) {
      case PCF8574 -> new Pcf8574();
      case MCP23008 -> new Mcp230xx(1);
      case MCP23017 -> new Mcp230xx(2);
      default -> null;
    };
  }

  abstract void powerUp();

  /** The levels of the port, with its first pin in the lowest bit. */
  abstract int levels();

  /** The mask of the pins that it drives or pulls up. The others float. */
  int driven() {
    return -1;
  }

  /** Whether a pin that is set high is only pulled up, and a read gives the level on each pin. */
  boolean isQuasiBidirectional() {
    return false;
  }

  /** Each byte written sets the whole port. It starts with every pin high. */
  private static final class Pcf8574 extends ExpanderChip {
    private int port = 0xFF;

    @Override
    void powerUp() {
      port = 0xFF;
    }

    @Override
    public void write(int value, boolean first) {
      port = value;
    }

    @Override
    public int read() {
      return port;
    }

    @Override
    boolean isQuasiBidirectional() {
      return true;
    }

    @Override
    int levels() {
      return port;
    }
  }
}
