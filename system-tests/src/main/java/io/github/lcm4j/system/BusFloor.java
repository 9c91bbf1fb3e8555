package io.github.lcm4j.system;

import io.github.lcm4j.Bus;
import io.github.lcm4j.Panel;
import io.github.lcm4j.ks0108.Ks0108Panel;
import io.github.lcm4j.simulator.BusCycle;
import io.github.lcm4j.st7066.St7066Panel;
import java.util.List;

/**
 * The time that a frame's bytes need, by the data sheets and the fewest pin calls. These are the
 * formulas of benchmarks/README.md. It knows nothing of the drivers. All times are in nanoseconds.
 */
final class BusFloor {
  private static final int ST7066_COMMAND_BUSY = 53_000;
  private static final int ST7066_DATA_BUSY = 59_000;
  private static final int ST7066_PULSE = 460;
  private static final int ST7565_PULSE_OR_GAP = 80;
  private static final int ST7565_SERIAL_BYTE = 8 * 50;
  private static final int SPIDEV_BYTE = 2000; // At 4 MHz.
  private static final int I2C_BYTE = 90_000; // At 100 kHz.

  /** Selecting a chip, and leaving none selected. */
  private static final int SELECT_CALLS = 2;

  private final Panel panel;
  private final Bus bus;
  private final long call;

  // The last cycle, as from levelsOf.
  private int last;

  private BusFloor(Panel panel, Bus bus, int callNanos) {
    this.panel = panel;
    this.bus = bus;
    call = callNanos;
  }

  /** The sum over all frames but the first, which only gives the levels to start from. */
  static long nanosAfterFirst(Panel panel, Bus bus, int callNanos, List<List<BusCycle>> frames) {
    BusFloor floor = new BusFloor(panel, bus, callNanos);
    floor.nanosOf(frames.get(0));
    long nanos = 0;
    for (List<BusCycle> frame : frames.subList(1, frames.size())) {
      nanos += floor.nanosOf(frame);
    }
    return nanos;
  }

  private long nanosOf(List<BusCycle> frame) {
    if (frame.isEmpty()) {
      return 0;
    } else if (panel instanceof Ks0108Panel) {
      return Ks0108Floor.nanosOf(frame, call);
    }
    long nanos = overheadOfFrame();
    for (BusCycle cycle : frame) {
      int levels = levelsOf(cycle);
      nanos += panel instanceof St7066Panel ? st7066(last, levels) : st7565(last, levels);
      last = levels;
    }
    return nanos;
  }

  private long overheadOfFrame() {
    return switch (bus) {
      case PCF8574 -> call + I2C_BYTE; // The address.
      case MCP23008 -> call + 2 * I2C_BYTE; // And the register.
      case MCP23017 -> 2 * call + 5 * I2C_BYTE; // And a write that keeps it on that register.
      case SPIDEV -> 0;
      default -> panel instanceof St7066Panel ? 0 : SELECT_CALLS * call;
    };
  }

  private long st7066(int from, int to) {
    int registerChanges = (from ^ to) >> 8;
    long busy = to >> 8 == 1 ? ST7066_DATA_BUSY : ST7066_COMMAND_BUSY;
    long strobe = 2 * call + ST7066_PULSE;
    int upperCalls = registerChanges + Integer.bitCount((from ^ to >> 4) & 15);
    int lowerCalls = Integer.bitCount((to ^ to >> 4) & 15);
    return switch (bus) {
      case PCF8574, MCP23008 -> (4L + registerChanges) * I2C_BYTE;
      case MCP23017 -> (4L + registerChanges) * 2 * I2C_BYTE;
      case PARALLEL_6800_4BIT -> Math.max(busy, upperCalls * call) + lowerCalls * call + 2 * strobe;
      default -> Math.max(busy, Integer.bitCount(from ^ to) * call) + strobe;
    };
  }

  private long st7565(int from, int to) {
    int registerChanges = (from ^ to) >> 8;
    int bits = (from & 1) << 8 | (to & 0xFF);
    int serialChanges = Integer.bitCount((bits ^ bits >> 1) & 0xFF);
    return switch (bus) {
      // Each change of A0 also starts a transfer.
      case SPIDEV -> SPIDEV_BYTE + 2 * call * registerChanges;
      case SPI -> ST7565_SERIAL_BYTE + (16 + serialChanges + registerChanges) * call;
      default ->
          Math.max(ST7565_PULSE_OR_GAP, Integer.bitCount(from ^ to) * call)
              + 2 * call
              + ST7565_PULSE_OR_GAP;
    };
  }

  /** The byte, with the register select above it. */
  static int levelsOf(BusCycle cycle) {
    return (cycle.isData() ? 1 << 8 : 0) | cycle.value();
  }
}
