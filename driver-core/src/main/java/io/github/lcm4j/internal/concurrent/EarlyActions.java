package io.github.lcm4j.internal.concurrent;

import java.util.Arrays;
import java.util.stream.Stream;

/** What a close runs first. That allocates nothing, so it also stops a gadget on a full heap. */
public final class EarlyActions {
  private volatile Runnable[] actions = {};

  /** Returns what removes the action. */
  public synchronized Runnable add(Runnable action) {
    actions = Stream.concat(Stream.of(action), Arrays.stream(actions)).toArray(Runnable[]::new);
    return () -> remove(action);
  }

  public void runAll() {
    for (Runnable action : actions) {
      action.run();
    }
  }

  private synchronized void remove(Runnable action) {
    actions = Arrays.stream(actions).filter(any -> !any.equals(action)).toArray(Runnable[]::new);
  }
}
