package io.github.lcm4j.ui;

/**
 * A key that {@link Keys} reports. An encoder produces {@link #RIGHT} for each click clockwise, and
 * {@link #LEFT} for each click counterclockwise.
 */
public enum Key {
  UP,
  DOWN,
  LEFT,
  RIGHT,
  SELECT,
  BACK
}
