package io.github.lcm4j.simulator.internal.chip;

import io.github.lcm4j.Wire;

/** The ST7565R's four-wire serial interface, with the limits for 3.3 V. */
final class SerialInterface implements BusInterface {

  private static final int SETUP_NANOS = 20; // Tsas, Tsds, Tcss
  private static final int HOLD_NANOS = 10; // Tsah, Tsdh
  private static final int SELECT_HOLD_NANOS = 40; // Tcsh

  private final int halfPeriodNanos; // Tshw, Tslw
  private final Signals signals;
  private final Target target;
  // The times of the last edges of SCL.
  private long risingEdgeAt = Signals.NEVER;
  private long fallingEdgeAt = Signals.NEVER;
  private long byteStartedAt;
  private int bitCount;
  private int shiftRegister;

  SerialInterface(Signals signals, int halfPeriodNanos, Target target) {
    this.halfPeriodNanos = halfPeriodNanos;
    this.signals = signals;
    this.target = target;
  }

  @Override
  public void abortCycle() {
    bitCount = 0;
  }

  @Override
  public void onEdge(Wire wire) {
    if (signals.isHigh(Wire.CS1)) {
      if (wire == Wire.CS1) {
        signals.checkElapsed("CS hold", risingEdgeAt, SELECT_HOLD_NANOS);
        abortCycle();
      }
    } else if (wire == Wire.SI) {
      signals.checkElapsed("data hold", risingEdgeAt, HOLD_NANOS);
    } else if (wire == Wire.A0) {
      signals.checkElapsed("address hold", risingEdgeAt, HOLD_NANOS);
    } else if (wire == Wire.SCL && signals.isHigh(Wire.SCL)) {
      onRisingClock();
    } else if (wire == Wire.SCL) {
      signals.checkElapsed("SCL high", risingEdgeAt, halfPeriodNanos);
      fallingEdgeAt = signals.now;
    }
  }

  private void onRisingClock() {
    signals.checkElapsed("SCL period", risingEdgeAt, 2L * halfPeriodNanos);
    signals.checkElapsed("SCL low", fallingEdgeAt, halfPeriodNanos);
    signals.checkElapsed("CS set-up", signals.lastChange(Wire.CS1), SETUP_NANOS);
    signals.checkElapsed("data set-up", signals.lastChange(Wire.SI), SETUP_NANOS);
    signals.checkElapsed("address set-up", signals.lastChange(Wire.A0), SETUP_NANOS);
    risingEdgeAt = signals.now;
    for (int times = signals.strobeFault.countStrobe(); times > 0; times--) {
      shiftIn(signals.isHigh(Wire.SI) != (signals.strobeFault.flipped() != 0));
    }
  }

  private void shiftIn(boolean bit) {
    if (bitCount == 0) {
      byteStartedAt = risingEdgeAt;
    }
    shiftRegister = (shiftRegister << 1 | (bit ? 1 : 0)) & 0xFF;
    if (++bitCount == 8) {
      bitCount = 0;
      target.write(1, signals.isHigh(Wire.A0), shiftRegister, byteStartedAt);
    }
  }
}
