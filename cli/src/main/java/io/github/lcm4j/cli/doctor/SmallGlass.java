package io.github.lcm4j.cli.doctor;

import io.github.lcm4j.CharacterDisplay;
import io.github.lcm4j.Display;
import io.github.lcm4j.cli.run.Hardware;
import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.simulator.Glass;
import java.util.ArrayList;
import java.util.List;

/** Draws the simulated glass within 80 columns, as braille characters of two by four dots. */
final class SmallGlass {
  /** The bit of each dot in a braille character, row by row. */
  private static final int[] BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

  private SmallGlass() {}

  static String of(Glass glass, Display display) {
    if (display instanceof CharacterDisplay) {
      return Hardware.asText(glass.text().lines().toList());
    }
    Canvas dots = glass.dots();
    // On a wider glass, two columns share one dot.
    int step = dots.width() > 2 * 78 ? 2 : 1;
    List<String> rows = new ArrayList<>();
    for (int top = 0; top < dots.height(); top += 4) {
      StringBuilder row = new StringBuilder();
      for (int left = 0; left < dots.width(); left += 2 * step) {
        int code = 0x2800;
        for (int i = 0; i < BITS.length; i++) {
          int x = left + i % 2 * step;
          code |= dots.get(x, top + i / 2) || dots.get(x + step - 1, top + i / 2) ? BITS[i] : 0;
        }
        row.append((char) code);
      }
      rows.add(row.toString());
    }
    return Hardware.asText(rows);
  }
}
