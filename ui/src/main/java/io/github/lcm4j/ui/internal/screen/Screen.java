package io.github.lcm4j.ui.internal.screen;

import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.text.TextScreen;
import io.github.lcm4j.ui.internal.saved.RowValue;
import io.github.lcm4j.ui.internal.value.Arrow;
import java.util.function.Consumer;

/**
 * Something that fills the display while the menu is open: a page, a list, a question or an editor.
 */
public interface Screen {
  /** Moves the selection or changes a value, for one of the four arrows. */
  void move(Arrow arrow);

  void select();

  void back();

  /**
   * Asks the program again which rows there are.
   *
   * @return false if the selection is no longer on the row that the user saw selected
   */
  default boolean refresh() {
    return true;
  }

  /** Whether a value is being changed in its row. */
  default boolean isEditing() {
    return false;
  }

  /** Whether the program has this value from a step of the edit in progress. */
  default boolean isUnconfirmed(RowValue<?> value) {
    return false;
  }

  /** Undoes an edit in progress, without a key. */
  default void cancelEdit() {}

  /**
   * Calls the program's getters now, and returns a drawing that calls none. So they do not run
   * under the display's drawing lock.
   *
   * @param rows the number of rows of the display
   * @param step how far long text has scrolled
   */
  Consumer<TextScreen> drawingForCells(int rows, long step);

  void draw(Canvas canvas, long step);
}
