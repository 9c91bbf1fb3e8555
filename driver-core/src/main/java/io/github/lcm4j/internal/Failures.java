package io.github.lcm4j.internal;

import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a series of steps throws, so that a failure neither skips the later steps nor
 * replaces an earlier failure.
 */
public final class Failures {
  private @Nullable Throwable first;

  /** Runs every step, and then throws the first failure, with the others as suppressed. */
  public static void runAll(Runnable... steps) {
    Failures failures = new Failures();
    for (Runnable step : steps) {
      failures.run(step);
    }
    failures.throwFirst();
  }

  /** Cleans up after a failure that the caller will throw. A further one is added as suppressed. */
  public static void cleanUpAfter(Throwable failure, Runnable cleanUp) {
    Failures failures = new Failures();
    failures.add(failure);
    failures.run(cleanUp);
  }

  /** Runs a step, and keeps what it throws. This works on a full heap. */
  public void run(Runnable step) {
    try {
      step.run();
    } catch (Throwable e) {
      add(e);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  public synchronized void add(Throwable failure) {
    try {
      if (first == null) {
        first = failure;
      } else if (first != failure) {
        first.addSuppressed(failure);
      }
    } catch (OutOfMemoryError e) {
      return; // The first failure is kept.
    }
  }

  public synchronized boolean isEmpty() {
    return first == null;
  }

  /** Throws the first failure, if there was one, with the others as suppressed. */
  public synchronized void throwFirst() {
    if (first instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (first instanceof Error error) {
      throw error;
    } else if (first != null) {
      throw new UndeclaredThrowableException(first); // Kotlin, for one, has no checked exceptions.
    }
  }
}
