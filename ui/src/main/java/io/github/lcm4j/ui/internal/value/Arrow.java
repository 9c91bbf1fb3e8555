package io.github.lcm4j.ui.internal.value;

import io.github.lcm4j.ui.Key;

/**
 * A press of an arrow key, or a click of an encoder.
 *
 * @param streak how many times the key has already come in this hold or spin. It is always 0 if
 *     acceleration is off
 */
public record Arrow(Key key, int streak) {
  /** So many keys of a streak move by one, which keeps small corrections exact. */
  private static final int SINGLE_STEPS = 4;

  private static final int KEYS_PER_SPEED = 3;

  /** At full speed, crossing a whole range still takes at least this many keys. */
  private static final int MIN_KEYS_PER_RANGE = 15;

  /** How far to move through a list of {@code size} entries. Down and clockwise are positive. */
  public int listDistance(int size) {
    return key == Key.DOWN || key == Key.RIGHT ? speed(size) : -speed(size);
  }

  /** By how many steps to change a value with {@code count} of them. Up and clockwise increase. */
  int valueDistance(int count) {
    return key == Key.UP || key == Key.RIGHT ? speed(count) : -speed(count);
  }

  /** The speed rises through 1, 2, 5, 10, 20, 50 and so on. */
  private int speed(int rangeSize) {
    int speed = 1;
    for (int level = 0; SINGLE_STEPS + level * KEYS_PER_SPEED <= streak; level++) {
      int faster = level % 3 == 1 ? speed * 5 / 2 : speed * 2;
      if (faster > rangeSize / MIN_KEYS_PER_RANGE) {
        break;
      }
      speed = faster;
    }
    return speed;
  }
}
