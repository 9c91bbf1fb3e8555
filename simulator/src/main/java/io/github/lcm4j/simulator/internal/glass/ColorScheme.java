package io.github.lcm4j.simulator.internal.glass;

/** The colours of a module, as RGB. */
public enum ColorScheme {
  GREY(0xA9B5A4, 0x9FAB9B, 0x1E2A38, false),
  YELLOW_GREEN(0xA5C626, 0x9ABB22, 0x1C2E14, false),
  WHITE(0xE4EEF2, 0xD8E3E8, 0x12161C, false),
  NEGATIVE(0x0B1030, 0x161D48, 0xEEF4FF, true);

  public static final int BEZEL = 0x26282B;

  private final int background;
  private final int dotOff;
  private final int dotOn;
  private final boolean needsBacklight;

  ColorScheme(int background, int dotOff, int dotOn, boolean needsBacklight) {
    this.background = background;
    this.dotOff = dotOff;
    this.dotOn = dotOn;
    this.needsBacklight = needsBacklight;
  }

  /** Returns the colours of the background, a dot that is off, a dot that is on, and the bezel. */
  public int[] palette(BacklightState backlight) {
    return new int[] {
      applyBacklight(background, backlight),
      applyBacklight(dotOff, backlight),
      applyBacklight(dotOn, backlight),
      BEZEL
    };
  }

  /** Interpolates each channel between its value with the backlight off and fully on. */
  private int applyBacklight(int colour, BacklightState backlight) {
    int result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int full = colour >> shift & 0xFF;
      int dark = full >> (needsBacklight ? 2 : 1);
      double level = (backlight.color() >> shift & 1) * backlight.brightness();
      result |= (dark + (int) Math.round(level * (full - dark))) << shift;
    }
    return result;
  }
}
