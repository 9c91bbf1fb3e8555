package io.github.lcm4j.text;

/** How the cursor of a character display looks. */
public enum CursorStyle {
  /** It is not shown. */
  HIDDEN,
  /** A line under the cell. */
  UNDERLINE,
  /** A blinking block. */
  BLINK,
  /** A line under the cell, and a blinking block. */
  UNDERLINE_AND_BLINK
}
