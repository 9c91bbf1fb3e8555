package io.github.lcm4j.simulator.internal.pi;

import java.util.Arrays;

/** An MCP23008, or with two ports an MCP23017, in either of its register layouts. */
public final class Mcp230xx extends ExpanderChip {
  // The registers of one port, by their address on an MCP23008.
  private static final int IODIR = 0;
  private static final int IPOL = 1;
  private static final int IOCON = 5;
  private static final int GPPU = 6;
  private static final int INTF = 7;
  private static final int INTCAP = 8;
  private static final int GPIO = 9;
  private static final int OLAT = 10;
  private static final int REGISTER_COUNT = 11;

  // Bits of IOCON.
  private static final int BANK = 0x80;
  private static final int SEQOP = 0x20;

  /** The pins that a button holds low. */
  int grounded;

  /** How often the first port's pins have been read. */
  long reads;

  private final int ports;

  // Port A in the low byte, and port B in the next.
  private final int[] registers = new int[REGISTER_COUNT];
  private int pointer;

  Mcp230xx(int ports) {
    this.ports = ports;
    powerUp();
  }

  @Override
  void powerUp() {
    Arrays.fill(registers, 0);
    registers[IODIR] = 0xFFFF;
    pointer = 0;
  }

  @Override
  public void write(int value, boolean first) {
    if (first) {
      pointer = value;
      return;
    }
    int register = selectedRegister() == GPIO ? OLAT : selectedRegister();
    if (register == IOCON) {
      registers[IOCON] = value * 0x101; // Both ports share it.
    } else if (register < REGISTER_COUNT && register != INTF && register != INTCAP) {
      registers[register] = (registers[register] & ~(0xFF << portShift())) | value << portShift();
    }
    advancePointer();
  }

  @Override
  public int read() {
    int bothPorts = 0;
    if (selectedRegister() == GPIO) {
      bothPorts = levels() ^ (registers[IPOL] & registers[IODIR]);
      reads += portShift() == 0 ? 1 : 0;
    } else if (selectedRegister() < REGISTER_COUNT) {
      bothPorts = registers[selectedRegister()];
    }
    int value = bothPorts >> portShift() & 0xFF;
    advancePointer();
    return value;
  }

  @Override
  int levels() {
    return (registers[OLAT] & ~registers[IODIR]) | (registers[GPPU] & registers[IODIR] & ~grounded);
  }

  @Override
  int driven() {
    return ~registers[IODIR] | registers[GPPU];
  }

  public boolean pullsUp(int bit) {
    return ((registers[GPPU] & registers[IODIR]) >> bit & 1) != 0;
  }

  /** Whether the registers of ports A and B alternate. Otherwise port B's start at 0x10. */
  private boolean isPaired() {
    return ports == 2 && (registers[IOCON] & BANK) == 0;
  }

  /**
   * The register that the pointer selects, or at least {@link #REGISTER_COUNT} if there is none.
   */
  private int selectedRegister() {
    if (isPaired()) {
      return pointer >> 1;
    }
    int port = pointer >> 4;
    return port < ports ? pointer & 15 : REGISTER_COUNT;
  }

  /** 0 if the pointer selects port A, and 8 for port B. */
  private int portShift() {
    return 8 * (isPaired() ? pointer & 1 : pointer >> 4 & 1);
  }

  private void advancePointer() {
    if ((registers[IOCON] & SEQOP) != 0) {
      // Byte mode: the pointer stays, or toggles within a pair.
      pointer ^= isPaired() ? 1 : 0;
    } else if (isPaired()) {
      pointer = (pointer + 1) % (2 * REGISTER_COUNT);
    } else if ((pointer & 15) < OLAT) {
      pointer++;
    } else {
      // Wrap to the first register, of the other port if there is one.
      pointer = ports == 2 && portShift() == 0 ? 0x10 : 0;
    }
  }
}
