package io.github.lcm4j.simulator.internal.view;

import io.github.lcm4j.simulator.internal.glass.GlassState;
import java.util.Map;

/** The window or terminal in which a live view is drawn. It reports keys as {@link KeyChange}s. */
public interface Viewer {
  /**
   * Draws a frame. {@code warning} names the broken rules, and {@code note} is help or a status
   * message. Either may be empty.
   */
  void show(GlassState glass, String warning, String note);

  /** Called when the program's buttons change, with the label of each by the name of its key. */
  void setButtons(Map<String, String> labels);

  /** Waits until the user closes the viewer. Returns at once if it cannot be closed. */
  default void awaitUser() throws InterruptedException {}

  void close();
}
