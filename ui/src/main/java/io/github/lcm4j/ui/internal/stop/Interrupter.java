package io.github.lcm4j.ui.internal.stop;

import io.github.lcm4j.internal.concurrent.Daemons;
import org.jspecify.annotations.Nullable;

/**
 * Interrupts a gadget's thread once, from a thread of its own. An interrupt closes the channel that
 * its target is using, and that can block the caller for as long as a download stalls.
 */
final class Interrupter {
  private static final long MAX_WAIT_MILLIS = 500;

  private volatile boolean isUsed;
  private volatile @Nullable Thread sender;

  boolean isUsed() {
    return isUsed;
  }

  void interrupt(Thread target) {
    isUsed = true;
    try {
      sender = Daemons.start("lcm4j-gadget-interrupt", target::interrupt);
    } catch (OutOfMemoryError | LinkageError e) {
      return; // The stop actions run a second later anyway.
    }
  }

  /** For the target, so that an interrupt which is still on its way cannot hit a stop action. */
  void awaitDelivery() {
    Thread thread = sender;
    try {
      if (thread != null) {
        thread.join(MAX_WAIT_MILLIS);
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      return; // It has arrived.
    }
  }
}
