package io.github.lcm4j;

import io.github.lcm4j.text.Substitution;
import io.github.lcm4j.text.TextScreen;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;

/**
 * An open character module, such as a 16×2. It accepts any Unicode text: a character that the
 * module's ROM lacks is drawn into one of the controller's eight user glyphs (CGRAM).
 *
 * <pre>{@code
 * lcd.draw(screen -> {
 *   screen.line(0, "Küche", Align.CENTER);
 *   screen.line(1, "21.5 °C", Align.RIGHT);
 * });
 * }</pre>
 */
public interface CharacterDisplay extends Display {
  /** Returns the number of cells in a row. */
  int columns();

  /** Returns the number of rows. */
  int rows();

  /**
   * Replaces the screen, in one atomic update that does not flicker. The screen passed to {@code
   * drawing} starts {@linkplain TextScreen#clear() cleared}, and is valid only during the call. If
   * {@code drawing} throws, nothing changes.
   */
  void draw(Consumer<TextScreen> drawing);

  /** Like {@link #draw}, but the screen starts with its current content. */
  void update(Consumer<TextScreen> drawing);

  /** Replaces one row, counted from 0, as {@link TextScreen#line(int, CharSequence)} does. */
  void line(int row, CharSequence text);

  /** Prints at the cursor like a terminal, as {@link TextScreen#print} does. */
  void print(CharSequence text);

  /**
   * Returns a writer that {@linkplain #print prints} its text at each {@code println} or {@code
   * flush}.
   */
  PrintWriter writer();

  /**
   * Returns the cells that currently show a substitute for what was written to them, in reading
   * order.
   */
  List<Substitution> substitutions();
}
