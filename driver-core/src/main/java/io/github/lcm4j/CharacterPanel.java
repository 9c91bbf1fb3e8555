package io.github.lcm4j;

/** A model of character module. Opening one gives a {@link CharacterDisplay}. */
public interface CharacterPanel extends Panel {
  /** Returns the number of cells in a row. */
  int columns();

  /** Returns the number of rows. */
  int rows();

  /** Returns the height of a cell in dots: 8, or 11 with the tall one-line font. */
  int cellHeight();

  /** Returns the character set in the controller. */
  CharacterRom rom();
}
