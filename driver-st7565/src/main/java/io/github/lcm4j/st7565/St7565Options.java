package io.github.lcm4j.st7565;

import io.github.lcm4j.internal.settings.SettingsTable;

/** The settings of an ST7565 panel that can be given by name, as in the options of {@code lcm}. */
final class St7565Options {
  static final SettingsTable<St7565Panel> ALL =
      new SettingsTable<St7565Panel>()
          .integer("contrast", "ST7565: from 0 to 63.", St7565Panel::withContrast)
          .integer(
              "ratio",
              "ST7565: the coarse contrast, or resistor ratio, from 0 to 7.",
              St7565Panel::withRatio)
          .integer("bias", "ST7565: 9 or 7, for a bias of 1/9 or 1/7.", St7565Panel::withBias)
          .integer(
              "column-offset",
              "ST7565: the RAM column of the left edge, from 0 to 4.",
              St7565Panel::withColumnOffset);

  private St7565Options() {}
}
