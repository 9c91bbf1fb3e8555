package io.github.lcm4j.ui.internal.keys;

import io.github.lcm4j.ui.Key;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The keys that wait for the program to take them. Guarded by the monitor of its {@link KeyInput}.
 */
public final class KeyQueue {
  private static final int CAPACITY = 1024;

  /** An encoder counts as spinning while its clicks come at most this far apart. */
  private static final long SPIN_GAP_NANOS = 125_000_000;

  /** Clicks that come at most this far apart belong to one turn. */
  private static final long TURN_GAP_NANOS = 300_000_000;

  /** How a key came about. */
  public enum Kind {
    /** A press of a button, or the first click of a turn. */
    PRESS,
    REPEAT,
    LATER_CLICK,
    /** A button with a handler for its hold has been held for that time. */
    HOLD,
    /** Such a button has been released earlier. */
    SHORT_PRESS
  }

  /** Which of its keys a press gives, if its button has a handler for a hold. */
  public enum Meaning {
    /** Those of any other button. */
    KEY,
    /** A hold, or a short press on its release. */
    HOLD_OR_SHORT_PRESS,
    /** Those of any other button, and also a hold. */
    KEY_AND_HOLD
  }

  /**
   * A queued key.
   *
   * @param streak how many times the key has already come in this hold of a button, or this spin of
   *     an encoder
   * @param shownTag names what was on the glass when the press began
   * @param number how many keys came before it
   */
  public record Entry(Key key, Kind kind, int streak, @Nullable Object shownTag, long number) {
    public boolean isRepeat() {
      return kind == Kind.REPEAT;
    }

    public boolean isHold() {
      return kind == Kind.HOLD;
    }

    /** Whether the user has begun something, and is not just going on with a hold or a turn. */
    public boolean isNewGesture() {
      return kind == Kind.PRESS;
    }
  }

  /**
   * One press of a button. If the button has a handler for its hold, the keys of each meaning are
   * queued, since only whoever takes them knows whether the menu is open by then.
   */
  static final class Press {
    private final boolean mayBeHold;
    private @Nullable Meaning meaning;

    Press(boolean mayBeHold) {
      this.mayBeHold = mayBeHold;
    }

    private boolean includes(Entry entry, Function<Entry, Meaning> meaningOf) {
      if (meaning == null) {
        meaning = mayBeHold ? meaningOf.apply(entry) : Meaning.KEY;
      }
      return entry.isHold()
          ? meaning != Meaning.KEY
          : (entry.kind == Kind.SHORT_PRESS) == (meaning == Meaning.HOLD_OR_SHORT_PRESS);
    }
  }

  private record Queued(Entry entry, Press press) {}

  private final Deque<Queued> entries = new ArrayDeque<>();
  private @Nullable Entry newest;
  private long count;
  private boolean hasClicked;
  private long lastClickAt;

  void add(Key key, Kind kind, Press press, @Nullable Object shownTag) {
    add(key, kind, press, /* continuesStreak= */ kind == Kind.REPEAT, shownTag);
  }

  void addClick(Key key, long now, @Nullable Object shownTag) {
    long gap = hasClicked ? now - lastClickAt : Long.MAX_VALUE;
    Kind kind = gap <= TURN_GAP_NANOS ? Kind.LATER_CLICK : Kind.PRESS;
    add(key, kind, new Press(/* mayBeHold= */ false), gap <= SPIN_GAP_NANOS, shownTag);
    noteClick(now);
  }

  /** A click that gives no key still starts a turn. */
  void noteClick(long now) {
    hasClicked = true;
    lastClickAt = now;
  }

  long nextNumber() {
    return count;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  int size() {
    return entries.size();
  }

  boolean isFull() {
    return entries.size() == CAPACITY;
  }

  /** Returns null if the queue is empty, or if its first key is of the meaning not chosen. */
  @Nullable Entry poll(Function<Entry, Meaning> meaningOf) {
    Queued first = entries.poll();
    return first != null && first.press().includes(first.entry, meaningOf) ? first.entry : null;
  }

  private void add(
      Key key, Kind kind, Press press, boolean continuesStreak, @Nullable Object shownTag) {
    int streak = continuesStreak && newest != null && newest.key == key ? newest.streak + 1 : 0;
    Entry entry = new Entry(key, kind, streak, shownTag, count++);
    newest = entry.isHold() ? newest : entry;
    if (!isFull()) {
      entries.add(new Queued(entry, press));
    }
  }
}
