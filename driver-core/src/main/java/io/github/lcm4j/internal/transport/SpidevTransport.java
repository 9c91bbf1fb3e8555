package io.github.lcm4j.internal.transport;

import static java.util.Objects.requireNonNull;

import com.pi4j.io.spi.Spi;
import io.github.lcm4j.Wire;
import io.github.lcm4j.internal.host.Pi4jWorkarounds;
import io.github.lcm4j.internal.pin.Pin;
import io.github.lcm4j.internal.pin.PinClaim;
import org.jspecify.annotations.Nullable;

/**
 * Four-wire SPI through the kernel's spidev. Consecutive commands are sent as one transfer, and so
 * are consecutive data bytes.
 */
public final class SpidevTransport extends Transport {
  // The default size of spidev's buffer. A longer transfer fails.
  private final byte[] buffer = new byte[4096];
  private final Pin registerSelect;
  private final int noOperation;
  private @Nullable Spi spi;
  private int bufferedCount;
  private boolean bufferHoldsData;

  /** {@code noOperation} is a command that the controller ignores. */
  public SpidevTransport(PinClaim claim, int noOperation) {
    super(claim);
    registerSelect = claim.pin(Wire.A0);
    this.noOperation = noOperation;
  }

  @Override
  public void open() {
    int halfPeriodNanos = wiring.pulseNanos().orElse(0);
    int hertz =
        halfPeriodNanos == 0
            ? wiring.clockHz()
            : Math.min(wiring.clockHz(), 500_000_000 / halfPeriodNanos);
    spi =
        KernelDevice.open(
            claim,
            id ->
                Pi4jWorkarounds.openSpi(
                    claim.registry.context, id, wiring.busNumber(), wiring.address(), hertz));
  }

  @Override
  public void close() {
    if (spi != null) {
      Pi4jWorkarounds.close(claim.registry.context, spi);
    }
  }

  @Override
  public void recover() {
    bufferedCount = 0;
    registerSelect.set(false);
  }

  /**
   * The first transfer may move the clock to its idle level while the chip is selected, which would
   * count as a bit. So a dummy transfer is made while the chip is in reset.
   */
  @Override
  public void duringReset() {
    send(1, false, noOperation, false, 0);
    flush();
  }

  @Override
  public void send(int chips, boolean isData, int value, boolean oneStrobe, long busyNanos) {
    if (isData != bufferHoldsData || bufferedCount == buffer.length) {
      flush();
      bufferHoldsData = isData;
    }
    buffer[bufferedCount++] = (byte) value;
    if (busyNanos > 0) {
      flush();
      busyTimes.markBusyUntil(chips, clock.nanoTime() + busyNanos);
    }
  }

  @Override
  public void flush() {
    int count = bufferedCount;
    if (count == 0) {
      return;
    }
    bufferedCount = 0;
    if (registerSelect.set(bufferHoldsData)) {
      busyTimes.markBusyUntil(BusyTimes.ALL, clock.nanoTime() + claim.minPulseNanos);
    }
    busyTimes.await(BusyTimes.ALL);
    claim.registry.counters.pinCalls++;
    int sent;
    try {
      sent = Pi4jWorkarounds.send(requireNonNull(spi), buffer, count);
    } catch (RuntimeException e) {
      throw KernelDevice.failed(wiring, e);
    }
    KernelDevice.checkSent(wiring, sent, count);
  }
}
