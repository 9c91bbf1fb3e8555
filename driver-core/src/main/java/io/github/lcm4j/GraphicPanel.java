package io.github.lcm4j;

/** A model of graphic module. Opening one gives a {@link GraphicDisplay}. */
public interface GraphicPanel extends Panel {
  /** Returns the width of the glass in dots. */
  int width();

  /** Returns the height of the glass in dots. */
  int height();
}
