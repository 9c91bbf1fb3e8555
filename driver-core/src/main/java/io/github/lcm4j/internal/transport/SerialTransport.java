package io.github.lcm4j.internal.transport;

import io.github.lcm4j.Wire;
import io.github.lcm4j.internal.pin.Pin;
import io.github.lcm4j.internal.pin.PinClaim;

/** Bit-banged four-wire SPI: highest bit first, sampled as the clock rises. */
public final class SerialTransport extends Transport {
  private final SerialTiming timing;
  private final Pin serialClock;
  private final Pin serialData;
  private final Pin select;
  private final Pin registerSelect;

  // The time of the serial clock's last rising edge.
  private long clockRoseAt;

  public SerialTransport(PinClaim claim, SerialTiming timing) {
    super(claim);
    this.timing = timing.atLeast(claim.minPulseNanos);
    serialClock = claim.pin(Wire.SCL);
    serialData = claim.pin(Wire.SI);
    select = claim.pin(Wire.CS1);
    registerSelect = claim.pin(Wire.A0);
  }

  @Override
  public void recover() {
    clockRoseAt = clock.nanoTime();
    end();
    serialClock.set(false);
    serialData.set(false);
    registerSelect.set(false);
  }

  @Override
  public void begin() {
    clockRoseAt = clock.nanoTime();
  }

  @Override
  public void send(int chips, boolean isData, int value, boolean oneStrobe, long busyNanos) {
    busyTimes.await(chips);
    select.set(false);
    registerSelect.set(isData);
    long lowNanos = Math.max(timing.halfPeriod(), timing.setup());
    for (int bit = 7; bit >= 0; bit--) {
      // The hold times are shorter than the high time, so the lines may move once the clock is low.
      serialData.set((value >> bit & 1) != 0);
      clock.waitUntil(clock.nanoTime() + lowNanos);
      serialClock.set(true);
      clockRoseAt = clock.nanoTime();
      clock.waitUntil(clockRoseAt + timing.halfPeriod());
      serialClock.set(false);
    }
    busyTimes.markBusyUntil(chips, clockRoseAt + busyNanos + claim.minPulseNanos);
  }

  @Override
  public void end() {
    clock.waitUntil(clockRoseAt + timing.selectHold());
    select.set(true);
  }
}
