package io.github.lcm4j.simulator.internal.view;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a desktop's key events into one down and one up for each real press. While a key is held,
 * some desktops repeat only the press. Others send a release and a press at nearly the same time,
 * so each release is held back briefly to see whether such a press follows. Times are in
 * milliseconds. Use it from one thread.
 */
final class AutoRepeatFilter {
  private static final long SAME_TIME_MILLIS = 15;

  /** No desktop starts to repeat sooner than this after the press. */
  private static final long MIN_REPEAT_DELAY_MILLIS = 100;

  private final Consumer<KeyChange> target;
  private final Set<String> heldKeys = new LinkedHashSet<>();
  private @Nullable String pendingRelease;
  private long pressedAt;
  private long releasedAt;

  AutoRepeatFilter(Consumer<KeyChange> target) {
    this.target = target;
  }

  void onPressed(String key, long time) {
    boolean isRepeat =
        time - releasedAt <= SAME_TIME_MILLIS && time - pressedAt >= MIN_REPEAT_DELAY_MILLIS;
    if (key.equals(pendingRelease) && isRepeat) {
      pendingRelease = null;
    }
    flush();
    if (heldKeys.add(key)) {
      pressedAt = time;
      target.accept(new KeyChange(key, true));
    }
  }

  /** The caller must call {@link #flush} a little later. */
  void onReleased(String key, long time) {
    flush();
    pendingRelease = key;
    releasedAt = time;
  }

  /** Passes on a release that was held back. */
  void flush() {
    if (pendingRelease != null && heldKeys.remove(pendingRelease)) {
      target.accept(new KeyChange(pendingRelease, false));
    }
    pendingRelease = null;
  }

  /** For when the window loses the focus, after which it is told of no release. */
  void releaseAll() {
    heldKeys.forEach(key -> target.accept(new KeyChange(key, false)));
    heldKeys.clear();
    pendingRelease = null;
  }
}
