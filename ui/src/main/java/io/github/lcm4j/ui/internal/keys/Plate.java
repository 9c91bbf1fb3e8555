package io.github.lcm4j.ui.internal.keys;

import io.github.lcm4j.Display;
import io.github.lcm4j.DisplayException;
import io.github.lcm4j.internal.concurrent.Daemons;
import io.github.lcm4j.ui.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Polls the buttons of Adafruit's RGB plate. */
public final class Plate {
  /** The keys on the expander's pins 0 to 4. */
  private static final List<Key> KEYS = List.of(Key.SELECT, Key.RIGHT, Key.DOWN, Key.UP, Key.LEFT);

  /**
   * The mask of those pins. They are active low, so this is also their levels with no button down.
   */
  private static final int BUTTON_MASK = 0x1F;

  private static final long POLL_MILLIS = 20;

  private final Display display;
  private final KeyInput input;
  private final List<Button> buttons;
  private final int levelsAtStart;

  /** The buttons that a read has found released. Any other may be jammed. */
  private int everReleased;

  /** Reads once, so that a display without such buttons fails on the caller's thread. */
  public Plate(Display display, KeyInput input) {
    this.display = display;
    this.input = input;
    levelsAtStart = display.readExpander(BUTTON_MASK);
    // Polling is slower than the bounce, so no debounce time is needed.
    buttons = KEYS.stream().map(key -> input.addButton(key, 0)).toList();
    everReleased = levelsAtStart;
    report(~levelsAtStart, levelsAtStart, null);
  }

  /** Starts polling, and returns the action that stops it. */
  public Runnable start() {
    return Daemons.start("lcm4j-plate", this::poll)::interrupt;
  }

  private void poll() {
    int levels = levelsAtStart;
    // A press may have begun just after the read before the one that finds it.
    Object tagAtLastRead = input.shownTag();
    try {
      while (true) {
        Thread.sleep(POLL_MILLIS);
        Object tag = input.shownTag();
        levels = report(levels, read(), tagAtLastRead);
        tagAtLastRead = tag;
      }
    } catch (InterruptedException | IllegalStateException e) {
      // The keys or the display are closed. A button that is held must not repeat forever.
      report(levels, BUTTON_MASK, null);
    }
  }

  private int report(int oldLevels, int levels, @Nullable Object shownTag) {
    for (int bit = 0; bit < buttons.size(); bit++) {
      if (((levels ^ oldLevels) >> bit & 1) != 0) {
        input.onLevel(buttons.get(bit), (levels >> bit & 1) == 0, shownTag);
      }
    }
    return levels;
  }

  /**
   * While the bus fails, all buttons but jammed ones read as released. The display's next update
   * reports it.
   */
  private int read() {
    try {
      int levels = display.readExpander(BUTTON_MASK);
      everReleased |= levels;
      return levels;
    } catch (DisplayException e) {
      return everReleased;
    }
  }
}
