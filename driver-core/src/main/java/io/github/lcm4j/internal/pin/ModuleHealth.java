package io.github.lcm4j.internal.pin;

import org.jspecify.annotations.Nullable;

/**
 * Tracks whether the contents of a module's registers and RAM are known. Any failure makes them
 * unknown until everything has been sent again. That period is called an outage.
 */
public final class ModuleHealth {
  // The latest failure of this outage, or null while the state is known.
  private volatile @Nullable Throwable cause;
  private boolean isUnreported;
  private Outage outage = new Outage();

  ModuleHealth() {}

  public boolean isUnknown() {
    return cause != null;
  }

  public synchronized void markUnknown(Throwable failure) {
    boolean wasKnown = cause == null;
    cause = failure;
    if (wasKnown) {
      outage = new Outage();
    }
  }

  public synchronized void markKnown() {
    cause = null;
    isUnreported = false;
  }

  /** Records that a frame failed in the background, where no caller saw the exception. */
  public synchronized void markUnreported() {
    isUnreported = true;
  }

  /** Returns the unreported failure once. Returns null if there is none, or the outage is over. */
  public synchronized @Nullable Throwable takeUnreportedFailure() {
    Throwable kept = isUnreported ? cause : null;
    isUnreported = false;
    return kept;
  }

  /** The present outage, or else the last one. */
  public synchronized Outage outage() {
    return outage;
  }
}
