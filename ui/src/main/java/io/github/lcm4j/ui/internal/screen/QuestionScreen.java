package io.github.lcm4j.ui.internal.screen;

import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.text.TextScreen;
import java.util.List;
import java.util.function.Consumer;

/** A question with the answers No and Yes. Yes runs an action. */
public final class QuestionScreen extends RowScreen {
  private static final List<String> ANSWERS = List.of("no", "yes");

  private final Runnable action;

  public QuestionScreen(MenuState menu, String question, Runnable action) {
    super(menu, question);
    this.action = action;
  }

  @Override
  int entryCount() {
    return ANSWERS.size();
  }

  @Override
  String entryLabel(int index) {
    return menu.word(ANSWERS.get(index));
  }

  @Override
  String entryValue(int index) {
    return "";
  }

  @Override
  void selectEntry(int index) {
    menu.leave();
    if (ANSWERS.get(index).equals("yes")) {
      action.run();
    }
  }

  @Override
  boolean hasBackRow() {
    return false;
  }

  @Override
  public Consumer<TextScreen> drawingForCells(int rows, long step) {
    return screen -> CharacterMenuRenderer.drawQuestion(screen, this, step);
  }

  @Override
  public void draw(Canvas canvas, long step) {
    GraphicMenuRenderer.drawQuestion(canvas, this, step);
  }
}
