package io.github.lcm4j;

/** The character set built into a character module. Its part number or data sheet names it. */
public enum CharacterRom {
  /** Japanese, and by far the commonest: HD44780 A00 and ST7066U-0A. */
  A00,
  /** European and Cyrillic: HD44780 A02. */
  A02,
  /** European and Greek: ST7066-0B. */
  ST7066_0B,
  /** English and Russian, as on many Winstar and MELT modules. */
  CYRILLIC,
  /**
   * Only the part of ASCII that every ROM has. It works on any module, but needs more user glyphs.
   */
  ASCII
}
