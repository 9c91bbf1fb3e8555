package io.github.lcm4j.ui.internal.stop;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;

/**
 * Notices that a thread is interrupted, even if that thread clears its flag, as {@code Lock.lock}
 * and {@code CompletableFuture.join} do while they wait. Java reports an interrupt only by closing
 * the channel that the thread is using, so this is such a channel. It notices one interrupt, and
 * none once the thread has used a real channel.
 */
final class InterruptDetector extends AbstractInterruptibleChannel {
  private volatile long interruptedAt;
  private volatile boolean hasSeenInterrupt;

  /** Watches the calling thread. */
  void start() {
    begin();
  }

  /** Must be called by the same thread. Returns false if this detector is used up. */
  boolean stop() {
    try {
      end(/* completed= */ false);
      return true;
    } catch (AsynchronousCloseException e) {
      return false;
    }
  }

  /** Zero if there has been none. Any thread may ask. */
  long nanosSinceInterrupt() {
    return hasSeenInterrupt ? System.nanoTime() - interruptedAt : 0;
  }

  @Override
  protected void implCloseChannel() {
    interruptedAt = System.nanoTime();
    hasSeenInterrupt = true;
  }
}
