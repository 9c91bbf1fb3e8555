package io.github.lcm4j.internal.display;

import io.github.lcm4j.GraphicDisplay;
import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.graphics.Font;
import io.github.lcm4j.graphics.Orientation;
import java.util.function.Consumer;

/**
 * Implements {@link GraphicDisplay} for any {@link PagedController}.
 *
 * @param <C> the controller's public commands
 */
public abstract class PagedDisplay<C> extends BufferedDisplay<GraphicFrame, C>
    implements GraphicDisplay {
  protected PagedDisplay(PagedController controller, C commands) {
    super(
        controller,
        commands,
        new FrameBuffers<>(
            () -> new GraphicFrame(controller.width, controller.height),
            GraphicFrame::copyFrom,
            GraphicFrame::takeDrawing));
  }

  @Override
  public final int width() {
    return inspect(frame -> frame.canvas.width());
  }

  @Override
  public final int height() {
    return inspect(frame -> frame.canvas.height());
  }

  @Override
  public final void draw(Consumer<Canvas> drawing) {
    edit(
        drawing,
        (userDrawing, frame) -> {
          frame.canvas.clear();
          userDrawing.accept(frame.canvas);
        });
  }

  @Override
  public final void update(Consumer<Canvas> drawing) {
    edit(drawing, (userDrawing, frame) -> userDrawing.accept(frame.canvas));
  }

  @Override
  public final void clear() {
    update(Canvas::clear);
  }

  @Override
  public final Canvas picture() {
    return inspect(frame -> frame.withStartingFont(frame.canvas.copy()));
  }

  @Override
  public final void setOrientation(Orientation orientation) {
    adjust(frame -> frame.setOrientation(orientation));
  }

  /** Sets the font of each canvas that this display hands out. */
  public final void setStartingFont(Font font) {
    adjust(frame -> frame.startingFont = font);
  }
}
