package io.github.lcm4j.simulator.internal.glass;

/**
 * The state of a backlight: its brightness from 0 to 1, and its colour as RGB, with each channel 0
 * or 0xFF.
 */
public record BacklightState(double brightness, int color) {
  public static final BacklightState OFF = new BacklightState(0, 0);
}
