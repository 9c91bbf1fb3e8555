package io.github.lcm4j.ui.internal.loop;

import io.github.lcm4j.ui.internal.keys.KeyInput;
import io.github.lcm4j.ui.internal.keys.KeyQueue;

/**
 * Drives a menu or a gadget on the calling thread. Each pass hands over the queued keys, does what
 * is due, and draws once. Times are nanoseconds on a {@link LoopClock}.
 */
public final class EventLoop {
  /** Scrolling text moves by one step in this time. No picture is older than this. */
  private static final long STEP_NANOS = 250_000_000;

  /** What the loop drives. */
  public interface Client {
    /** What a press means that begins with this key, if its button has a handler for a hold. */
    default KeyQueue.Meaning meaningOf(KeyQueue.Entry first) {
      return KeyQueue.Meaning.KEY;
    }

    void onKey(KeyQueue.Entry key, long now);

    /**
     * Comes between two queued keys. Returns false if the others must wait for the next pass.
     *
     * @param batchNanos how long the keys of this pass have taken
     */
    default boolean betweenKeys(long batchNanos) {
      return true;
    }

    void runDueWork(long now);

    void draw(long now);

    /** The time until the next pass is needed, if no key comes. */
    long nanosUntilDue(long now);

    /** Whether another thread has asked for a pass. It must be quick, and call no user's code. */
    boolean hasRequest();

    /** From then on, keys stay in their queue, and the loop does not draw. */
    boolean isFinished();
  }

  private final KeyInput keys;
  private final Client client;
  private final LoopClock clock;

  public EventLoop(KeyInput keys, Client client) {
    this.keys = keys;
    this.client = client;
    clock = new LoopClock(keys.board().clock());
  }

  /** How many steps text has scrolled after a time. */
  public static long scrollStep(long elapsedNanos) {
    return elapsedNanos / STEP_NANOS;
  }

  public static long nanosUntilNextStep(long elapsedNanos) {
    return STEP_NANOS - elapsedNanos % STEP_NANOS;
  }

  /** Any thread may ask. */
  public long now() {
    return clock.now();
  }

  /** Does one pass without waiting. */
  public void update() {
    handleEvents();
    if (!client.isFinished()) {
      client.draw(now());
    }
  }

  /**
   * Does passes until the client has finished.
   *
   * @throws IllegalStateException if the keys or the display are closed
   */
  public void run() throws InterruptedException {
    clock.setFollowsRealTime(true);
    try {
      for (handleEvents(); !client.isFinished(); handleEvents()) {
        client.draw(now());
        keys.await(client.nanosUntilDue(now()), client::hasRequest);
      }
    } finally {
      clock.setFollowsRealTime(false);
    }
  }

  /** Hands over the keys that are queued now. Otherwise a spinning knob could hold up all else. */
  public void handleKeys() {
    keys.update();
    long start = now();
    for (int left = keys.queuedCount(); left > 0 && !client.isFinished(); left--) {
      keys.poll(client::meaningOf).ifPresent(key -> client.onKey(key, now()));
      if (left > 1 && !client.betweenKeys(now() - start)) {
        return;
      }
    }
  }

  private void handleEvents() {
    handleKeys();
    if (!client.isFinished()) {
      client.runDueWork(now());
    }
  }
}
