package io.github.lcm4j.ui.internal.keys;

import io.github.lcm4j.ui.Key;
import io.github.lcm4j.ui.internal.keys.KeyQueue.Kind;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Debounces one button, and turns its presses into keys. It has no timer: the caller passes the
 * current time, in nanoseconds, to {@link #advance}. Guarded by the monitor of its {@link
 * KeyInput}.
 */
public final class Button {
  private static final long LONG_PRESS_NANOS = 500_000_000;
  private static final long REPEAT_NANOS = 120_000_000;

  private final Key key;
  private final long debounceNanos;
  private final KeyQueue queue;
  private final IdleBacklight backlight;
  private final BooleanSupplier usesLongPressForBack;
  private final LongSupplier holdNanos;

  // The raw state of the contact, and when it last changed.
  private boolean contactClosed;
  private long contactChangedAt;

  /** What was on the glass when this press began. */
  private @Nullable Object tagAtPress;

  /** The debounced state. */
  private boolean pressed;

  /** Until then the button may be jammed, so its press is never a hold. */
  private boolean hasBeenOpen;

  /** Whether this press has switched the backlight on, in which case it can only be a hold. */
  private boolean isWakeUpPress;

  private KeyQueue.Press press = new KeyQueue.Press(/* mayBeHold= */ false);
  private long pressedAt;

  /** The time for the gadget's handler of a hold, or zero if it has none or has been told. */
  private long handlerNanos;

  // Whether holding the button until holdDeadline produces a key: a repeat, or BACK for SELECT.
  private boolean holdPending;
  private long holdDeadline;

  /** A level must be stable for {@code debounceNanos}, which filters out bounce and noise. */
  Button(
      Key key,
      long debounceNanos,
      KeyQueue queue,
      IdleBacklight backlight,
      BooleanSupplier usesLongPressForBack,
      LongSupplier holdNanos) {
    this.holdNanos = holdNanos;
    this.key = key;
    this.debounceNanos = debounceNanos;
    this.queue = queue;
    this.backlight = backlight;
    this.usesLongPressForBack = usesLongPressForBack;
  }

  boolean isDown() {
    return pressed && !isWakeUpPress;
  }

  Key key() {
    return key;
  }

  /** The caller has just called {@link #advance}. */
  void onLevel(boolean isClosed, long now, @Nullable Object shownTag) {
    hasBeenOpen |= !isClosed && !contactClosed; // The first level, which is no change.
    if (isClosed != contactClosed) {
      tagAtPress = pressed ? tagAtPress : shownTag;
      contactClosed = isClosed;
      contactChangedAt = now;
    }
  }

  /**
   * Queues the keys that are due.
   *
   * @return the nanoseconds until the next call is needed, or {@code Long.MAX_VALUE} if none is
   */
  long advance(long now, @Nullable Object shownTag) {
    long debounceLeft = debounce(now);
    if (debounceLeft > 0) {
      return debounceLeft;
    }
    if (isHoldDue(now)) {
      // Repeats must not pile up behind a slow program, or they would go on after the release.
      onHold(now, /* mayRepeat= */ queue.isEmpty(), shownTag);
    }
    return Math.min(tellHandlerIfDue(now), holdPending ? holdDeadline - now : Long.MAX_VALUE);
  }

  /** Queues every repeat up to now, as a program that took each key at once would have got them. */
  void catchUp(long now, @Nullable Object shownTag) {
    if (debounce(now) <= 0) {
      tellHandlerIfDue(now);
      while (isHoldDue(now) && !queue.isFull()) {
        onHold(holdDeadline, /* mayRepeat= */ true, shownTag);
      }
    }
  }

  /** Accepts a level that has been stable for long enough. Otherwise returns the time left. */
  private long debounce(long now) {
    if (contactClosed == pressed) {
      return 0;
    }
    long nanosLeft = contactChangedAt + debounceNanos - now;
    if (nanosLeft <= 0 && contactClosed) {
      onPress(now);
    } else if (nanosLeft <= 0) {
      onRelease();
    }
    return nanosLeft;
  }

  /** Returns the time left. */
  private long tellHandlerIfDue(long now) {
    if (handlerNanos > 0 && now - pressedAt >= handlerNanos) {
      handlerNanos = 0;
      queue.add(key, Kind.HOLD, press, tagAtPress);
    }
    return handlerNanos > 0 ? handlerNanos - (now - pressedAt) : Long.MAX_VALUE;
  }

  private boolean isHoldDue(long now) {
    return holdPending && now - holdDeadline >= 0;
  }

  private void onPress(long now) {
    pressed = true;
    holdDeadline = contactChangedAt + LONG_PRESS_NANOS;
    isWakeUpPress = backlight.wake(now);
    pressedAt = contactChangedAt;
    long nanos = holdNanos.getAsLong();
    press = new KeyQueue.Press(/* mayBeHold= */ nanos > 0);
    handlerNanos = hasBeenOpen ? nanos : 0;
    if (isWakeUpPress) {
      return;
    } else if (doublesAsBack()) {
      // No key yet: the length of the press decides between SELECT and BACK.
      holdPending = true;
    } else {
      queue.add(key, Kind.PRESS, press, tagAtPress);
      holdPending = key != Key.SELECT && key != Key.BACK; // Only the arrows repeat.
    }
  }

  private void onRelease() {
    if (doublesAsBack() && holdPending) {
      // Released before it became a long press.
      queue.add(Key.SELECT, Kind.PRESS, press, tagAtPress);
    }
    if (handlerNanos > 0 && !isWakeUpPress) {
      queue.add(key, Kind.SHORT_PRESS, press, tagAtPress);
    }
    handlerNanos = 0;
    hasBeenOpen = true;
    pressed = false;
    holdPending = false;
  }

  private void onHold(long now, boolean mayRepeat, @Nullable Object shownTag) {
    holdDeadline = now + REPEAT_NANOS;
    if (key == Key.SELECT) {
      queue.add(Key.BACK, Kind.PRESS, press, tagAtPress);
      holdPending = false;
    } else if (mayRepeat) {
      queue.add(key, Kind.REPEAT, press, shownTag);
    }
  }

  private boolean doublesAsBack() {
    return key == Key.SELECT && usesLongPressForBack.getAsBoolean();
  }
}
