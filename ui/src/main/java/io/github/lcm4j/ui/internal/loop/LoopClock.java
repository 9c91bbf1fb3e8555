package io.github.lcm4j.ui.internal.loop;

import io.github.lcm4j.NanoClock;

/**
 * The nanoseconds since a loop was created, by its board's clock. A simulated clock stands still
 * while nothing happens. So while a loop is running by itself, real time counts where it is more.
 */
final class LoopClock {
  private final NanoClock board;
  private volatile boolean followsRealTime;
  private long elapsed;
  private long lastBoardTime;
  private long lastRealTime;

  LoopClock(NanoClock board) {
    this.board = board;
    lastBoardTime = board.nanoTime();
  }

  void setFollowsRealTime(boolean on) {
    now();
    // Two readings of the real clock differ a little, and taking the larger would add that up.
    followsRealTime = on && !board.equals(NanoClock.system());
  }

  /** A simulated clock has a lock of its own, so it is read outside this object's monitor. */
  long now() {
    return advanceTo(board.nanoTime());
  }

  /** Another thread may have come first with a later reading. */
  private synchronized long advanceTo(long boardTime) {
    long boardNanos = Math.max(0, boardTime - lastBoardTime);
    long realTime = System.nanoTime();
    elapsed += Math.max(boardNanos, followsRealTime ? realTime - lastRealTime : 0);
    lastBoardTime += boardNanos;
    lastRealTime = realTime;
    return elapsed;
  }
}
