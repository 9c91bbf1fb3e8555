package io.github.lcm4j.text;

/**
 * A cell that shows a substitute for its content, because lcm4j has no glyph for it, or because all
 * user glyphs are in use. See {@link io.github.lcm4j.CharacterDisplay#substitutions()}.
 */
public interface Substitution {
  /** Returns the cell's column. */
  int column();

  /** Returns the cell's row. */
  int row();

  /**
   * Returns the text that was written to the cell. It is empty for a {@link Glyph} that was put
   * there directly.
   */
  String wanted();

  /**
   * Returns the character that is shown: a base letter, a look-alike, a Latin letter, a bar of
   * another height, or {@code ?}.
   */
  char shown();
}
