package io.github.lcm4j.internal.concurrent;

import io.github.lcm4j.internal.Failures;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The actions that a board or a display runs when it closes. Safe to use from many threads. */
public final class CloseActions {
  private final Deque<Runnable> actions = new ConcurrentLinkedDeque<>();

  /** Adds an action to run before the others, and returns a handle that removes it. */
  public Runnable addFirst(Runnable action) {
    Runnable entry = newEntry(action);
    actions.addFirst(entry);
    return () -> actions.remove(entry);
  }

  /** Adds an action to run after the others, and returns a handle that removes it. */
  public Runnable addLast(Runnable action) {
    Runnable entry = newEntry(action);
    actions.addLast(entry);
    return () -> actions.remove(entry);
  }

  /** False while an action waits to run, or is still running. */
  public boolean isEmpty() {
    return actions.isEmpty();
  }

  /** Runs and removes every action, and then throws the first failure, if there was one. */
  public void runAll() {
    Failures failures = new Failures();
    for (Runnable action : List.copyOf(actions)) {
      // An earlier action or another thread may have removed it.
      if (actions.contains(action)) {
        failures.run(action);
        actions.remove(action);
      }
    }
    failures.throwFirst();
  }

  /** Wraps an action in a distinct object, so that one added twice can be removed once. */
  @SuppressWarnings("UnnecessaryMethodReference")
  private static Runnable newEntry(Runnable action) {
    return action::run;
  }
}
