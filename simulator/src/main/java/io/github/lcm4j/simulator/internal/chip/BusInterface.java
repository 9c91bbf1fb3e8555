package io.github.lcm4j.simulator.internal.chip;

import io.github.lcm4j.Wire;

/** A chip's bus interface: it turns edges into bytes, and checks their timing. */
interface BusInterface {
  /** Called after the level of a wire has changed. */
  void onEdge(Wire wire);

  /** Forgets a cycle in progress, as at power-on. */
  void abortCycle();

  /** The byte that the chip drives onto the data lines, or -1. */
  default int output() {
    return -1;
  }

  /** Called when the Pi reads a data line. Returns whether the chip's data is valid yet. */
  default boolean onSample() {
    return true;
  }

  /** Called when the Pi starts to drive a data line. */
  default void onDrive() {}

  /**
   * The chips behind an interface. {@code chips} is a bit mask, and {@code isData} is the level of
   * the register select line.
   */
  interface Target {
    /** Returns the mask of the chips that are selected. */
    int selectedChips();

    /** Receives the byte of a write cycle that began at {@code startNanos}. */
    void write(int chips, boolean isData, int value, long startNanos);

    /** Returns the byte to drive as a read begins. */
    int beginRead(int chips, boolean isData);

    void endRead(int chips, boolean isData, int value);
  }
}
