package io.github.lcm4j.ui.internal.keys;

import io.github.lcm4j.ui.Key;
import org.jspecify.annotations.Nullable;

/**
 * What the keys need to know of the gadget that takes them. Any thread may ask, under the monitor
 * of {@link KeyInput}, so the answers must be quick and run no program's code.
 */
public interface KeyConsumer {
  KeyConsumer NONE = new KeyConsumer() {};

  /** Names the picture that is on the glass now. */
  default @Nullable Object shownTag() {
    return null;
  }

  /** How long a button must be held for its handler, or zero if it has none. */
  default long holdNanos(Key key) {
    return 0;
  }

  /** Whether the backlight must not time out now. */
  default boolean needsLight() {
    return false;
  }
}
