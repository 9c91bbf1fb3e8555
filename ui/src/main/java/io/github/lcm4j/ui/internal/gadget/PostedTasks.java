package io.github.lcm4j.ui.internal.gadget;

import io.github.lcm4j.ui.internal.stop.Lifecycle;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;

/** The tasks that {@code execute} has accepted. Any thread may add one. */
final class PostedTasks {
  private static final int CAPACITY = 100_000;

  private final Lifecycle lifecycle;
  private final Queue<Runnable> tasks = new ArrayDeque<>();

  PostedTasks(Lifecycle lifecycle) {
    this.lifecycle = lifecycle;
  }

  synchronized void add(Runnable task) {
    if (lifecycle.isStopRequested()) {
      // On the gadget's own thread, an exception would turn a normal stop into a failure.
      if (!lifecycle.isOwnThread()) {
        throw new RejectedExecutionException("The gadget has stopped.");
      }
    } else if (tasks.size() < CAPACITY) {
      tasks.add(task);
    } else {
      throw new RejectedExecutionException(
          CAPACITY + " tasks are waiting for the gadget's thread. Post fewer, or shorter ones.");
    }
  }

  synchronized int size() {
    return tasks.size();
  }

  synchronized Runnable remove() {
    return tasks.remove();
  }

  /** Returns how many there were. */
  synchronized int clear() {
    int count = tasks.size();
    tasks.clear();
    return count;
  }
}
